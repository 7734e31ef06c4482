import * as openid from 'openid-client';
import { log } from '@/src/config/log';
import type { Services } from '@/src/config/services';
import { settings } from '@/src/config/settings';
import { errorMessage } from '@/src/config/start-error';
import { notFound, Refusal } from '@/src/http/refusal';
import { asBoolean, type Json } from '@/src/report/values';
import type { Vouched } from './vouched';

const TIMEOUT_SECONDS = 10;
export const CALLBACK_PATH = '/login/oidc/callback';

/** What the browser keeps while it is away, to show that the answer is to its own question. */
export interface Challenge {
  state: string;
  nonce: string;
  verifier: string;
}

export function beginSignIn(): Promise<{ url: URL; challenge: Challenge }> {
  return withProvider(async (provider) => {
    const challenge = {
      state: openid.randomState(),
      nonce: openid.randomNonce(),
      verifier: openid.randomPKCECodeVerifier(),
    };
    const url = openid.buildAuthorizationUrl(provider, {
      redirect_uri: settings().url + CALLBACK_PATH,
      scope: 'openid email profile',
      state: challenge.state,
      nonce: challenge.nonce,
      code_challenge: await openid.calculatePKCECodeChallenge(challenge.verifier),
      code_challenge_method: 'S256',
    });
    return { url, challenge };
  });
}

/** Takes the query with which the provider sent the browser back. */
export function finishSignIn(query: string, { state, nonce, verifier }: Challenge): Promise<Vouched> {
  return withProvider(async (provider, { domains, trustsEmail }) => {
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
    const tokens = await openid.authorizationCodeGrant(
      provider,
      new URL(settings().url + CALLBACK_PATH + query),
      checks,
    );
    const token = tokens.claims();
    if (!token) throw new Error('The provider sent no ID token.');
    // Some providers put the address in the token, but say only on request whether they have verified it.
    const saysEnough = token.email && (token.email_verified !== undefined || trustsEmail);
    const canAsk = provider.serverMetadata().userinfo_endpoint !== undefined;
    const claims = saysEnough || !canAsk ? token : await openid.fetchUserInfo(provider, tokens.access_token, token.sub);
    const isVerified = asBoolean((claims.email_verified ?? null) as Json) ?? trustsEmail;
    return {
      provider: `oidc ${token.iss}`,
      subject: token.sub,
      email: isVerified && claims.email,
      name: claims.name,
      mayJoin: (email) => domains.includes('*') || domains.includes(email.replace(/.*@/, '')),
    };
  });
}

async function withProvider<Result>(
  work: (provider: openid.Configuration, oidc: NonNullable<Services['oidc']>) => Promise<Result>,
): Promise<Result> {
  const { oidc } = settings();
  if (!oidc) throw notFound('single sign-on here');
  const { issuer, clientId, clientSecret } = oidc;
  try {
    const provider = await openid.discovery(
      new URL(issuer),
      clientId,
      undefined,
      clientSecret ? openid.ClientSecretBasic(clientSecret) : openid.None(),
      {
        timeout: TIMEOUT_SECONDS,
        // eslint-disable-next-line @typescript-eslint/no-deprecated -- It is marked so only to stand out. The operator has chosen http.
        execute: issuer.startsWith('http:') ? [openid.allowInsecureRequests] : [],
      },
    );
    return await work(provider, oidc);
  } catch (error) {
    const said =
      error instanceof openid.ResponseBodyError || error instanceof openid.AuthorizationResponseError
        ? error.error
        : '';
    log.error(`Signing in by OpenID Connect failed: ${errorMessage(error)} ${said}`);
    throw new Refusal(503, 'provider_failed', "Signing in at the provider failed. The server's log has the cause.");
  }
}
