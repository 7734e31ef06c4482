import { text } from 'node:stream/consumers';
import { Command } from 'commander';
import { validate } from '@/src/http/validate';
import { jsonOption, printResult, type OutputOptions } from '../output';
import { withDatabase } from '../with-database';

interface Options extends OutputOptions {
  name?: string;
  admin?: boolean;
}

export const userCreate = new Command('create')
  .description('make an account')
  .argument('<email>')
  .option('--name <name>', 'the name to show')
  .option('--admin', 'let the account see and manage everything')
  .requiredOption('--password-stdin', 'read the password from standard input')
  .addOption(jsonOption)
  .action(async (email: string, options: Options) => {
    const { createUser, newUserSchema } = await import('@/src/accounts/users');
    const password = (await text(process.stdin)).replace(/\r?\n$/, '');
    const user = validate(newUserSchema, { email, name: options.name, password });
    const account = await withDatabase(() => createUser({ ...user, isAdmin: options.admin ?? false }));
    printResult(options, account, `Created the ${account.isAdmin ? 'administrator' : 'account'} ${account.email}.`);
  });
