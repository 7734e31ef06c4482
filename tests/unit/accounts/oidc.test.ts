import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { finishSignIn } from '@/src/accounts/oidc';
import { readSettings, settings } from '@/src/config/settings';

const email = 'ada@example.com';
const encoded = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');

/** Signs in at a provider that puts some claims in its ID token, and gives others on request. */
async function signIn(inToken: object, onRequest: object | null, env = {}) {
  const server = http.createServer(({ url }, response) => {
    const now = Math.floor(Date.now() / 1000);
    const claims = { iss: issuer, aud: 'marrow', sub: 'ada', nonce: 'n', iat: now, exp: now + 60, ...inToken };
    const replies = {
      '/token': {
        access_token: 'a',
        token_type: 'bearer',
        id_token: `${encoded({ alg: 'RS256' })}.${encoded(claims)}.`,
      },
      '/me': { sub: 'ada', ...onRequest },
    };
    const discovery = {
      issuer,
      token_endpoint: `${issuer}/token`,
      ...(onRequest && { userinfo_endpoint: `${issuer}/me` }),
    };
    response.setHeader('content-type', 'application/json').end(JSON.stringify(replies[url] ?? discovery));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { oidc } = settings();
  settings().oidc = readSettings({ MARROW_OIDC_ISSUER: issuer, MARROW_OIDC_CLIENT_ID: 'marrow', ...env }).oidc;
  onTestFinished(() => {
    settings().oidc = oidc;
    server.close().closeAllConnections();
  });
  return (await finishSignIn('?code=c&state=s', { state: 's', nonce: 'n', verifier: 'v' })).email;
}

test.each([
  [{ email, email_verified: true }, null, email],
  [{}, { email, email_verified: true }, email],
  [{ email }, { email, email_verified: true }, email],
  [{ email }, { email: 'other@example.com', email_verified: true }, 'other@example.com'],
  [{ email }, { email }, false],
  [{ email }, null, false],
  [{ email, email_verified: false }, { email, email_verified: true }, false],
])('with %j in the token and %j on request, the verified address is %s', async (inToken, onRequest, verified) => {
  expect(await signIn(inToken, onRequest)).toBe(verified);
});

test('an operator may trust an address of which the provider says nothing, but not one that it calls unverified', async () => {
  const env = { MARROW_OIDC_TRUST_EMAIL: '1' };
  expect(await signIn({ email }, null, env)).toBe(email);
  expect(await signIn({ email, email_verified: false }, null, env)).toBe(false);
});
