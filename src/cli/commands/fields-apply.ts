import fs from 'node:fs/promises';
import { createInterface } from 'node:readline/promises';
import { buffer } from 'node:stream/consumers';
import { Command } from 'commander';
import { errorMessage } from '@/src/config/start-error';
import { Refusal } from '@/src/http/refusal';
import { withProject } from '../with-project';

interface Options {
  yes?: boolean;
  dryRun?: boolean;
}

export const fieldsApply = new Command('apply')
  .description('make the declarations those of a file, after printing the plan')
  .argument('<project>', 'its slug')
  .argument('<file>', 'YAML or JSON; "-" for standard input')
  .option('--yes', 'apply the plan without asking')
  .option('--dry-run', 'only print the plan')
  .action(async (slug: string, file: string, { yes, dryRun }: Options) => {
    const { isEmptyPlan, planChange } = await import('@/src/fields/plan');
    const { changeFields } = await import('@/src/project-fields/changes');
    const { readFieldFile } = await import('@/src/project-fields/file');
    const { previewPlan } = await import('@/src/project-fields/preview');
    const { fieldSetOf } = await import('@/src/project-fields/stored');
    const { describePlan } = await import('../field-texts');

    const wanted = readFieldFile(await readInput(file), file);
    const outcome = await withProject(slug, async (project) => {
      const plan = planChange(fieldSetOf(project), wanted);
      if (isEmptyPlan(plan)) return `The fields of ${slug} are already those of the file.`;
      console.log(`${describePlan(plan, await previewPlan(project.id, plan))}\n`);
      if (dryRun) return 'Nothing was changed.';
      if (!yes) await confirm();
      const number = await changeFields(project.id, null, () => plan);
      return `Applied as change ${String(number)}. A running server updates stored occurrences in the background.`;
    });
    console.log(outcome);
  });

function readInput(file: string): Promise<Buffer> {
  return (file === '-' ? buffer(process.stdin) : fs.readFile(file)).catch((error: unknown) => {
    throw new Refusal(422, 'unreadable_file', `Cannot read ${file} (${errorMessage(error)}).`);
  });
}

async function confirm(): Promise<void> {
  if (!process.stdin.isTTY) throw new Refusal(409, 'unconfirmed', 'Nothing was changed. Add --yes to apply this plan.');
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  // Ctrl-C and Ctrl-D reject the question.
  const answer = await terminal.question('Apply this plan? [y/N] ').catch(() => '');
  terminal.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw new Refusal(409, 'unconfirmed', 'Nothing was changed.');
}
