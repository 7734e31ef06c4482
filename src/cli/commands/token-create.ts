import { Command } from 'commander';
import { jsonOption, printResult, type OutputOptions } from '../output';
import { withDatabase } from '../with-database';

export const tokenCreate = new Command('create')
  .description("make an API token with an account's rights")
  .argument('<email>')
  .addOption(jsonOption)
  .action(async (email: string, options: OutputOptions) => {
    const { createToken } = await import('@/src/accounts/tokens');
    const { findAccountByEmail } = await import('@/src/accounts/users');
    const token = await withDatabase(async () => createToken(await findAccountByEmail(email)));
    printResult(options, { token }, token);
  });
