import fs from 'node:fs';
import { createRequire, register } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageRoot } from '@/src/config/package-root';
import { errorMessage, StartError } from '@/src/config/start-error';
import { faultsOf } from './check';
import type { Plugin } from './plugin';
import { installPlugins } from './registry';

const PACKAGE_SCHEME = 'marrow-plugin:';

/** Loads and installs the plugins at these folders, or of these package names. Any fault stops the start. */
export async function loadPlugins(sources: readonly string[]): Promise<Plugin[]> {
  if (sources.length > 0) registerResolver();
  const plugins: Plugin[] = [];
  for (const source of sources) {
    const exported = await importDefault(source).catch((error: unknown) => {
      throw new StartError(`The plugin ${source} cannot be loaded: ${errorMessage(error).split('\n')[0] ?? ''}`);
    });
    const faults = faultsOf(exported, plugins);
    if (faults.length > 0) throw new StartError(`The plugin ${source} is faulty: ${faults.join('; ')}.`);
    plugins.push(exported as Plugin);
  }
  installPlugins(plugins);
  return plugins;
}

/** A package is looked for from the working folder, and then from Marrow's own. */
async function importDefault(source: string): Promise<unknown> {
  const isPath = /^[./]/.test(source) || fs.existsSync(source);
  const specifier = isPath ? entryOf(path.resolve(source)) : packageFrom(source, [process.cwd(), packageRoot]);
  return ((await import(specifier)) as { default?: unknown }).default;
}

function entryOf(folder: string): string {
  if (!fs.existsSync(folder)) throw new Error(`there is no folder ${folder}`);
  const manifest = path.join(folder, 'package.json');
  const { name, exports } = (fs.existsSync(manifest) ? JSON.parse(fs.readFileSync(manifest, 'utf8')) : {}) as Manifest;
  // Node.js reads `exports` only for a package that is asked for by name, which it may do for itself.
  return name && exports ? packageFrom(name, [folder]) : pathToFileURL(createRequire(manifest).resolve(folder)).href;
}

interface Manifest {
  name?: string;
  exports?: unknown;
}

/** What `import` takes for a package as seen from these folders. `require.resolve` would miss one that is only for import. */
function packageFrom(name: string, folders: string[]): string {
  const parents = folders.map((folder) => pathToFileURL(path.join(folder, 'package.json')).href);
  return PACKAGE_SCHEME + encodeURIComponent(JSON.stringify([name, ...parents]));
}

/** Resolves what `packageFrom` gives, and lets a plugin anywhere import the `marrow-tracker/plugin` that runs it. */
function registerResolver(): void {
  const api = pathToFileURL(path.join(packageRoot, 'dist/plugin.js')).href;
  const hook = `export async function resolve(specifier, context, next) {
    if (specifier === 'marrow-tracker/plugin') return { url: ${JSON.stringify(api)}, shortCircuit: true };
    if (!specifier.startsWith('${PACKAGE_SCHEME}')) return next(specifier, context);
    const [name, ...parents] = JSON.parse(decodeURIComponent(specifier.slice(${PACKAGE_SCHEME.length})));
    for (const parentURL of parents) {
      try {
        return await next(name, { ...context, parentURL });
      } catch (error) {
        if (error.code !== 'ERR_MODULE_NOT_FOUND' || parentURL === parents.at(-1)) throw error;
      }
    }
  }`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
}
