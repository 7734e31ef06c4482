import { submitted } from '../../../support/actions';
import { API, APP, BUG, PROJECT, type Row } from '../row';
import type { Scene } from '../scene';

const ALERTING = 'ACTION components/alerts/actions.ts';
const JIRA = 'ACTION components/jira/actions.ts';
const ALERTS_PAGE = `${PROJECT}/settings/alerts`;
const JIRA_PAGE = `${PROJECT}/settings/jira`;
const LIST = { type: 'mail', recipients: ['team@example.com'] };
const LEAVER = 'gone@example.com';
// The shared server may not reach loopback, so the check that follows a save connects to nothing.
const JIRA_SITE = { site: 'http://localhost', email: 'bot@example.com', token: 'secret', projectKey: 'SHOP' };
const onAlertsPage = (args: (scene: Scene) => unknown[] | Promise<unknown[]>) => async (scene: Scene) => ({
  page: ALERTS_PAGE,
  args: [scene.slug, ...(await args(scene))],
});
const ofChannel = (body?: object) => async (scene: Scene) => ({ params: { id: await scene.channel() }, body });

export const ALERTS: Row[] = [
  [`PAGE ${ALERTS_PAGE}`, 'viewer'],
  [`PAGE ${JIRA_PAGE}`, 'viewer'],
  [`PAGE ${PROJECT}/feed`, 'viewer'],
  ['PAGE /account/alerts', 'outsider'],
  ['PAGE /unsubscribe', 'anybody'],
  ['GET /login/oidc', 'anybody', { gives: 'login' }],
  ['GET /login/oidc/callback', 'anybody', { gives: 'login' }],
  ['ACTION app/unsubscribe/actions.ts#setSubscribed', 'anybody', { args: ['forged', false], gives: 'link_spent' }],
  [`${APP}/account/alerts/actions.ts#changePreferences`, 'outsider', { args: submitted({}) }],
  [`${APP}/account/alerts/actions.ts#tryMail`, 'outsider'],
  [`${APP}${PROJECT}/feed/actions.ts#setFeedToken`, 'outsider', { args: [false] }],
  [`${ALERTING}#createChannel`, 'administrator', onAlertsPage(() => ['mail', ...submitted({ recipients: LEAVER })])],
  [
    `${ALERTING}#editChannel`,
    'administrator',
    onAlertsPage(async (scene) => [await scene.channel(), ...submitted({})]),
  ],
  [`${ALERTING}#deleteChannel`, 'administrator', onAlertsPage(async (scene) => [await scene.channel()])],
  [`${ALERTING}#tryChannel`, 'administrator', onAlertsPage(async (scene) => [await scene.channel()])],
  [`${ALERTING}#changeRules`, 'administrator', onAlertsPage(() => submitted({}))],
  [
    `${ALERTING}#startTakeover`,
    'member',
    ({ slug, cast }) => ({
      page: ALERTS_PAGE,
      args: [slug, ...submitted({ email: cast.colleague.email })],
      gives: 'already_member',
    }),
  ],
  [`${ALERTING}#stopTakeover`, 'member', onAlertsPage(async (scene) => [await scene.takeover()])],
  [
    `${ALERTING}#changeSubscription`,
    'viewer',
    ({ slug }) => ({ page: BUG, args: [slug, '1', ...submitted({ threshold: '5' })] }),
  ],
  [`${JIRA}#connect`, 'administrator', ({ slug }) => ({ page: JIRA_PAGE, args: [slug, ...submitted(JIRA_SITE)] })],
  [`${JIRA}#disconnect`, 'administrator', ({ slug }) => ({ page: JIRA_PAGE, args: [slug] })],
  [`${JIRA}#linkIssue`, 'member', ({ slug }) => ({ page: BUG, args: [slug, '1', ...submitted({})], gives: 'no_jira' })],
  [`${JIRA}#unlinkIssue`, 'member', ({ slug }) => ({ page: BUG, args: [slug, '1'] })],
  [`GET ${API}/account/alerts`, 'outsider'],
  [`PATCH ${API}/account/alerts`, 'outsider', { body: { reasons: [] } }],
  [`POST ${API}/account/feed-token`, 'outsider'],
  [`DELETE ${API}/account/feed-token`, 'outsider'],
  [`GET ${API}${PROJECT}/alerts`, 'viewer'],
  [`PATCH ${API}${PROJECT}/alerts`, 'administrator', { body: { criticalCount: 5 } }],
  [`GET ${API}${PROJECT}/channels`, 'viewer'],
  [`POST ${API}${PROJECT}/channels`, 'administrator', { body: LIST }],
  [`PATCH ${API}${PROJECT}/channels/[id]`, 'administrator', ofChannel({ events: [] })],
  [`DELETE ${API}${PROJECT}/channels/[id]`, 'administrator', ofChannel()],
  [`POST ${API}${PROJECT}/channels/[id]/test`, 'administrator', ofChannel()],
  [`GET ${API}${PROJECT}/deliveries`, 'administrator'],
  [`GET ${API}${PROJECT}/takeovers`, 'viewer'],
  [
    `POST ${API}${PROJECT}/takeovers`,
    'member',
    ({ cast }) => ({ body: { email: cast.colleague.email }, gives: 'already_member' }),
  ],
  [
    `DELETE ${API}${PROJECT}/takeovers/[email]`,
    'member',
    async (scene) => ({ params: { email: await scene.takeover() } }),
  ],
  [`GET ${API}${BUG}/subscription`, 'viewer'],
  [`PUT ${API}${BUG}/subscription`, 'viewer', { body: { everyOccurrence: true } }],
  [`GET ${API}${PROJECT}/jira`, 'viewer', (scene) => scene.jira().then(() => ({}))],
  [`PUT ${API}${PROJECT}/jira`, 'administrator', { body: JIRA_SITE }],
  [`DELETE ${API}${PROJECT}/jira`, 'administrator'],
  [`GET ${API}${BUG}/jira`, 'viewer', (scene) => scene.jira().then(() => ({}))],
  [`POST ${API}${BUG}/jira`, 'member', { body: {}, gives: 'no_jira' }],
  [`DELETE ${API}${BUG}/jira`, 'member'],
];
