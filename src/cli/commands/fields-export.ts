import { Command } from 'commander';
import { withProject } from '../with-project';

export const fieldsExport = new Command('export')
  .description('print the declarations as YAML, for `fields apply`')
  .argument('<project>', 'its slug')
  .action(async (slug: string) => {
    const { writeFieldFile } = await import('@/src/project-fields/file');
    const { fieldSetOf } = await import('@/src/project-fields/stored');
    process.stdout.write(writeFieldFile(await withProject(slug, (project) => Promise.resolve(fieldSetOf(project)))));
  });
