import { Command } from 'commander';
import { validate } from '@/src/http/validate';
import { jsonOption, printResult, type OutputOptions } from '../output';
import { withDatabase } from '../with-database';

export const tokenCreate = new Command('create')
  .description("make an API token with an account's rights")
  .argument('<email>')
  .option('--name <name>', 'what the token is for', 'Command line')
  .addOption(jsonOption)
  .action(async (email: string, options: OutputOptions & { name: string }) => {
    const { createToken, newTokenSchema } = await import('@/src/accounts/tokens');
    const { findAccountByEmail } = await import('@/src/accounts/users');
    const { name } = validate(newTokenSchema, { name: options.name });
    const { token } = await withDatabase(async () => createToken(await findAccountByEmail(email), name));
    printResult(options, { token }, token);
  });
