import { formOf } from '../../../support/actions';
import type { Row } from '../row';
import type { Scene } from '../scene';

const ORG = '/api/0/organizations/[org]';
const inAnyOrg = { params: { org: 'any' } };
const ofRelease = (body?: object) => async (scene: Scene) => ({
  params: { org: scene.slug, name: await scene.release() },
  body,
});
const SHA_1 = '0'.repeat(40);

export const SENTRY_CLI: Row[] = [
  ['GET /api/0', 'outsider'],
  ['GET /api/0/projects/[org]/[slug]/releases', 'member', inAnyOrg],
  [`GET ${ORG}/repos`, 'outsider', inAnyOrg],
  [`GET ${ORG}/releases`, 'outsider', inAnyOrg],
  [`GET ${ORG}/chunk-upload`, 'outsider', inAnyOrg],
  [`POST ${ORG}/chunk-upload`, 'outsider', { ...inAnyOrg, body: formOf({ note: 'no chunks' }) }],
  [
    `POST ${ORG}/artifactbundle/assemble`,
    'member',
    ({ slug }) => ({ ...inAnyOrg, body: { checksum: SHA_1, chunks: [SHA_1], projects: [slug] } }),
  ],
  [`POST ${ORG}/releases`, 'member', ({ slug }) => ({ ...inAnyOrg, body: { version: '1.0', projects: [slug] } })],
  [`GET ${ORG}/releases/[name]`, 'member', ofRelease()],
  [`PUT ${ORG}/releases/[name]`, 'member', ofRelease({ url: 'https://example.com' })],
  [`GET ${ORG}/releases/[name]/deploys`, 'member', ofRelease()],
  [`POST ${ORG}/releases/[name]/deploys`, 'member', ofRelease({ environment: 'production' })],
];
