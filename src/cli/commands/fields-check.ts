import { Command } from 'commander';
import { jsonOption, printResult, type OutputOptions } from '../output';
import { withProject } from '../with-project';

/** Any command that fails exits with 1. */
const DRIFT_EXIT_CODE = 2;

export const fieldsCheck = new Command('check')
  .description(`compare the declarations with what arrives, and exit with ${DRIFT_EXIT_CODE} if they differ`)
  .argument('<project>', 'its slug')
  .addOption(jsonOption)
  .action(async (slug: string, options: OutputOptions) => {
    const { findDrift, hasDrifted } = await import('@/src/project-fields/drift');
    const { fieldSetOf } = await import('@/src/project-fields/stored');
    const { describeDrift } = await import('../field-texts');
    const drift = await withProject(slug, (project) => findDrift(project.id, fieldSetOf(project)));
    printResult(options, drift, describeDrift(drift));
    if (hasDrifted(drift)) process.exitCode = DRIFT_EXIT_CODE;
  });
