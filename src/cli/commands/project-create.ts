import { Command } from 'commander';
import { validate } from '@/src/http/validate';
import { jsonOption, printResult, type OutputOptions } from '../output';
import { withDatabase } from '../with-database';

interface Options extends OutputOptions {
  name?: string;
}

export const projectCreate = new Command('create')
  .description('make a project and its intake keys')
  .argument('<slug>')
  .option('--name <name>', 'the name to show')
  .addOption(jsonOption)
  .action(async (slug: string, options: Options) => {
    const { createProject, describeProject, newProjectSchema } = await import('@/src/projects/projects');
    const input = validate(newProjectSchema, { slug, name: options.name });
    const project = await withDatabase(async () =>
      describeProject({ project: await createProject(input), role: 'owner' }),
    );
    printResult(
      options,
      project,
      `Created the project ${project.slug}.\nKey: ${project.apiKey ?? ''}\nReport-only key: ${project.reportKey ?? ''}`,
    );
  });
