import { Command } from 'commander';
import { paths } from '@/src/web/paths';
import { jsonOption, printResult, type OutputOptions } from '../output';
import { withDatabase } from '../with-database';

export const userResetLink = new Command('reset-link')
  .description("print a one-time link that sets an account's password")
  .argument('<email>')
  .addOption(jsonOption)
  .action(async (email: string, options: OutputOptions) => {
    const { settings } = await import('@/src/config/settings');
    const { issueReset } = await import('@/src/accounts/passwords');
    const { token, expiresAt } = await withDatabase(() => issueReset(email));
    const link = settings().url + paths.reset(token);
    printResult(options, { link, expiresAt }, link);
  });
