import fs from 'node:fs';

const filesIn = (folder: string) => fs.readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`);
const read = (file: string) => fs.readFileSync(file, 'utf8');
export const addressOf = (file: string) => file.replace(/^app|\/\([^)]+\)|\/[^/]+$/g, '') || '/';

/** These take a project's key, the token of a feed or a mail, or nothing at all. Their own tests cover them. */
const WITHOUT_ACCOUNTS = /^app\/api\/(?!(rest|0)\/)/;

/** The name of every page, route and server action in the source, as the access table spells it. */
export function entrancesOnDisk() {
  const files = ['app', 'components', 'src'].flatMap(filesIn).filter((file) => /\.tsx?$/.test(file));
  return files.flatMap((file) => {
    if (/^app\/(.*\/)?page\.tsx?$/.test(file)) return [`PAGE ${addressOf(file)}`];
    if (/^app\/.*route\.tsx?$/.test(file) && !WITHOUT_ACCOUNTS.test(file)) {
      const methods = new Set(read(file).match(/\b(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)\b/g));
      return [...methods].map((method) => `${method} ${addressOf(file)}`);
    }
    if (/^\s+['"]use server['"]/m.test(read(file))) return [`an inline action in ${file}, which no row can name`];
    if (!/^['"]use server['"]/m.test(read(file))) return [];
    return [...read(file).matchAll(/^export (?!type|interface)(?:async function |const )?(\S[\w]*)/gm)].map(
      ([, name]) => `ACTION ${file}#${name}`,
    );
  });
}

export const pagesOnDisk = () => entrancesOnDisk().flatMap((name) => /^PAGE (.*)/.exec(name)?.[1] ?? []);
