import { Command, InvalidArgumentError } from 'commander';
import { parseUuid } from '@/src/symbols/native/uuid';
import { keyOption, urlOption } from '../remote';
import type { SymbolsOptions } from '../symbols/upload';

export const uploadSymbols = new Command('symbols')
  .description('upload the symbol tables of a dSYM or another file with DWARF')
  .argument('<path>', 'the dSYM, or the linked binary')
  .option('--project-dir <dir>', "where the project was when it was built (default: git's root, or this folder)")
  .option('--uuid <uuid>', 'the symbolication_id that reports carry, for a file that is not Mach-O', requireUuid)
  .option('--dwarfdump <command>', "LLVM's dwarfdump (default: llvm-dwarfdump or dwarfdump)")
  .addOption(urlOption)
  .addOption(keyOption)
  .action(async (file: string, options: SymbolsOptions) => {
    const { uploadSymbolsOf } = await import('../symbols/upload');
    for await (const outcome of uploadSymbolsOf(file, options)) console.log(outcome);
  });

function requireUuid(text: string): string {
  const uuid = parseUuid(text);
  if (!uuid) throw new InvalidArgumentError('It must be 32 hex digits, with or without dashes.');
  return uuid;
}
