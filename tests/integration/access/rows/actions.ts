import { formOf, submitted } from '../../../support/actions';
import { ADMIN, uniqueName } from '../../../support/marrow';
import { newEmail } from '../../../support/people';
import { APP, BUG, PROJECT, SETTINGS, type Row } from '../row';
import { LOCAL_REPOSITORY } from '../scene';

const { password } = ADMIN;
const TRIAGE = 'ACTION components/triage/actions.ts';
const fieldForm = () => formOf({ key: 'plan', type: 'string' });
const FIELD_EDITOR = `${PROJECT}/settings/fields/edit`;

const COMMENTS = 'ACTION components/comments/actions.ts';

export const ACTIONS: Row[] = [
  ['ACTION app/login/actions.ts#signIn', 'anybody', (_, me) => ({ args: submitted({ email: me.email, password }) })],
  ['ACTION app/login/actions.ts#signOut', 'anybody', { page: '/', gives: 'login', signsOut: true }],
  [
    'ACTION app/setup/actions.ts#createAdministrator',
    'anybody',
    { args: submitted({ token: 'spent', email: newEmail(), password }), gives: 'setup_link_spent' },
  ],
  [
    'ACTION app/reset/actions.ts#setPassword',
    'anybody',
    async (scene) => ({ args: [await scene.resetToken(), ...submitted({ password })] }),
  ],
  [
    'ACTION app/invitation/actions.ts#signUp',
    'anybody',
    async (scene) => ({ args: [(await scene.invitation()).token, ...submitted({ password })] }),
  ],
  [
    'ACTION app/invitation/actions.ts#accept',
    'outsider',
    async (scene, me) => ({ args: [(await scene.invitation(me.email)).token] }),
  ],
  [
    `${APP}/new/actions.ts#addProject`,
    'outsider',
    () => ({ args: submitted({ name: 'New', slug: uniqueName('new') }) }),
  ],
  [`${APP}/account/actions.ts#changeProfile`, 'outsider', { args: submitted({ name: 'Ada' }) }],
  [
    `${APP}/account/actions.ts#changeOwnPassword`,
    'outsider',
    { args: submitted({ currentPassword: password, password }) },
  ],
  [`${APP}/account/actions.ts#addToken`, 'outsider', { args: submitted({ name: 'CI' }) }],
  [`${APP}/account/actions.ts#removeToken`, 'outsider', async (scene, me) => ({ args: [await scene.tokenId(me)] })],
  [`${APP}/users/actions.ts#makeResetLink`, 'operator', ({ cast }) => ({ args: [cast.colleague.email] })],
  [`${APP}/users/actions.ts#changeRank`, 'operator', ({ cast }) => ({ args: [cast.colleague.id, false] })],
  [`${APP}/users/actions.ts#shutOutAccount`, 'operator', ({ cast }) => ({ args: [cast.leaver.id] })],
  [
    `${COMMENTS}#saveComment`,
    'member',
    ({ slug }) => ({ page: BUG, args: [slug, '1', null, formOf({ body: 'Seen' })] }),
  ],
  [
    `${COMMENTS}#removeComment`,
    'administrator',
    async (scene) => ({ page: BUG, args: [scene.slug, '1', await scene.comment()] }),
  ],
  [`${COMMENTS}#watch`, 'viewer', ({ slug }) => ({ page: BUG, args: [slug, '1', true] })],
  [
    'ACTION components/occurrences/save-columns.ts#saveColumns',
    'viewer',
    ({ slug }) => ({ page: BUG, args: [slug, ['hostname']] }),
  ],
  [`${TRIAGE}#change`, 'member', ({ slug }) => ({ page: BUG, args: [slug, [1], { status: 'fixed' }] })],
  [`${TRIAGE}#merge`, 'member', ({ slug }) => ({ page: BUG, args: [slug, [1]], gives: 'one_bug' })],
  [
    `${TRIAGE}#unmerge`,
    'member',
    async (scene) => ({ page: BUG, args: [scene.slug, 1, await scene.mergedBug()], spends: true }),
  ],
  [`${TRIAGE}#remove`, 'member', ({ slug }) => ({ page: PROJECT, args: [slug, [1]], spends: true })],
  [
    `${SETTINGS}/actions.ts#changeNames`,
    'administrator',
    ({ slug }) => ({ args: [slug, ...submitted({ name: 'Shop', slug })] }),
  ],
  [
    `${SETTINGS}/actions.ts#removeProject`,
    'owner',
    ({ slug }) => ({ args: [slug, ...submitted({ confirmation: slug })], spends: true }),
  ],
  [
    `${SETTINGS}/actions.ts#changeEnvironment`,
    'administrator',
    ({ slug }) => ({ args: [slug, 'production', ...submitted({ name: 'live' })], spends: true }),
  ],
  [
    `${SETTINGS}/actions.ts#removeEnvironment`,
    'administrator',
    ({ slug }) => ({ args: [slug, 'production'], spends: true }),
  ],
  [
    `${SETTINGS}/members/actions.ts#inviteMember`,
    'administrator',
    ({ slug }) => ({ args: [slug, ...submitted({ email: newEmail(), role: 'member' })] }),
  ],
  [
    `${SETTINGS}/members/actions.ts#withdraw`,
    'administrator',
    async (scene) => ({ args: [scene.slug, (await scene.invitation()).id] }),
  ],
  [
    `${SETTINGS}/members/actions.ts#setRole`,
    'administrator',
    ({ slug, cast }) => ({ args: [slug, cast.colleague.id, ...submitted({ role: 'viewer' })] }),
  ],
  [
    `${SETTINGS}/members/actions.ts#handOverTo`,
    'owner',
    ({ slug, cast }) => ({ args: [slug, cast.colleague.id], spends: true }),
  ],
  [
    `${SETTINGS}/members/actions.ts#remove`,
    'administrator',
    ({ slug, cast }) => ({ args: [slug, cast.colleague.id], spends: true }),
  ],
  [
    `${SETTINGS}/masking/actions.ts#changeMasking`,
    'administrator',
    ({ slug }) => ({ args: [slug, ...submitted({ maskedKeys: 'iban' })] }),
  ],
  [`${SETTINGS}/keys/actions.ts#addKey`, 'administrator', ({ slug }) => ({ args: [slug, 'full'] })],
  [`${SETTINGS}/keys/actions.ts#revoke`, 'administrator', ({ slug, project }) => ({ args: [slug, project.apiKey] })],
  [
    `${SETTINGS}/maps/actions.ts#removeMap`,
    'administrator',
    async (scene) => ({ args: [scene.slug, await scene.map()] }),
  ],
  [
    `${SETTINGS}/fields/actions.ts#previewField`,
    'administrator',
    ({ slug }) => ({ page: FIELD_EDITOR, args: [slug, null, fieldForm()] }),
  ],
  [
    `${SETTINGS}/fields/actions.ts#declareField`,
    'administrator',
    ({ slug }) => ({ page: FIELD_EDITOR, args: [slug, null, fieldForm()], spends: true }),
  ],
  [
    `${SETTINGS}/fields/actions.ts#removeField`,
    'administrator',
    async (scene) => ({ page: FIELD_EDITOR, args: [scene.slug, await scene.field()] }),
  ],
  [`${SETTINGS}/fields/actions.ts#ignoreKey`, 'administrator', ({ slug }) => ({ args: [slug, 'plan'] })],
  [
    `${SETTINGS}/fields/actions.ts#changeOptions`,
    'administrator',
    ({ slug }) => ({ args: [slug, ...submitted({ strict: 'on' })] }),
  ],
  [
    `${SETTINGS}/fields/actions.ts#undo`,
    'administrator',
    (scene) => scene.field().then(() => ({ args: [scene.slug, 1], spends: true })),
  ],
  [
    `${SETTINGS}/repository/actions.ts#changeRepository`,
    'administrator',
    ({ slug }) => ({ args: [slug, ...submitted({ url: LOCAL_REPOSITORY })] }),
  ],
  [`${SETTINGS}/repository/actions.ts#fetchNow`, 'administrator', ({ slug }) => ({ args: [slug] })],
  [`${SETTINGS}/repository/actions.ts#disconnect`, 'administrator', ({ slug }) => ({ args: [slug] })],
  [
    `${SETTINGS}/repository/actions.ts#changeCodePaths`,
    'administrator',
    ({ slug }) => ({ args: [slug, ...submitted({ libraryPaths: 'vendor/' })] }),
  ],
];
