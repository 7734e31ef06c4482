import { betterAuth, type BetterAuthOptions } from 'better-auth/minimal';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { settings } from '@/src/config/settings';
import { prisma } from '@/src/db/prisma';
import { MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from './limits';

const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** Pages add the plugin that sets cookies; the CLI, which has no Next.js, adds none. */
export function createAuth(plugins: BetterAuthOptions['plugins'] = []): ReturnType<typeof betterAuth> {
  const { url, secret } = settings();
  if (!secret) throw new Error('MARROW_SECRET is not set. Start Marrow with `marrow serve`, which provides it.');
  return betterAuth<BetterAuthOptions>({
    baseURL: url,
    secret,
    database: prismaAdapter(prisma(), { provider: 'postgresql' }),
    account: { modelName: 'credential' },
    session: { expiresIn: SESSION_SECONDS },
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: MIN_PASSWORD_LENGTH,
      maxPasswordLength: MAX_PASSWORD_LENGTH,
    },
    advanced: { cookiePrefix: 'marrow' },
    logger: { level: 'error' },
    telemetry: { enabled: false },
    plugins,
  });
}
