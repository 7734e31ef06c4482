import fs from 'node:fs/promises';
import path from 'node:path';
import { unescape } from 'node:querystring';
import { decodeText } from '@/src/http/decode';
import { UnreadableMap } from '@/src/symbols/maps';

const SCRIPT_OR_ITS_MAP = /\.[cm]?js(\.map)?$/;
const LINK_START = /\/[/*][#@] ?sourceMappingURL=/;
const DATA_URL = /^data:[^,]*?(;base64)?,/;

export interface FoundMap {
  data: Buffer;
  /** Its sources are relative to this. */
  folder: string;
}

/** The scripts under a folder, counting those of which only the map is there. */
export async function findScripts(folder: string): Promise<string[]> {
  const scripts = new Set<string>();
  for (const entry of await fs.readdir(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (!entry.isDirectory()) {
      if (SCRIPT_OR_ITS_MAP.test(file)) scripts.add(file.replace(/\.map$/, ''));
    } else if (entry.name !== 'node_modules') {
      for (const script of await findScripts(file)) scripts.add(script);
    }
  }
  return [...scripts].sort();
}

/** The map that a script holds or links to, or else the one named after it. Null if it has none. */
export async function findMapOf(script: string): Promise<FoundMap | null> {
  const folder = path.dirname(script);
  const code = await readIfPresent(script);
  const link = code && linkIn(decodeText(code, null));
  const inline = link && DATA_URL.exec(link);
  if (inline) {
    const payload = unescape(link.slice(inline[0].length));
    return { data: Buffer.from(payload, inline[1] ? 'base64' : 'utf8'), folder };
  }

  const linked = link ? unescape(link.replace(/[?#].*/, '')) : null;
  // A link to where the map is served leads nowhere on disk, but its last part is likely to.
  const byLink = linked ? [path.join(folder, linked), path.join(folder, path.basename(linked))] : [];
  for (const file of [...byLink, `${script}.map`, script.replace(/\.\w+$/, '.map')]) {
    const data = await readIfPresent(file);
    if (data) return { data, folder: path.dirname(file) };
  }
  if (linked) throw new UnreadableMap(`It links to the map ${linked}, which is not there.`);
  return null;
}

/** Only the comments that end a script count: code that writes such links has them in its strings. */
function linkIn(code: string): string | null {
  for (const line of code.split(/[\r\n]+/).reverse()) {
    const parts = line.split(LINK_START);
    const link = parts.length > 1 && /^([^\s"'`]+?)\s*(\*\/\s*)?$/.exec(parts.at(-1) ?? '')?.[1];
    if (link) return link;
    if (!/^\s*(\/[/*]|$)/.test(line)) break;
  }
  return null;
}

async function readIfPresent(file: string): Promise<Buffer | null> {
  return (await isFile(file)) ? fs.readFile(file) : null;
}

export function isFile(file: string): Promise<boolean> {
  return fs.stat(file).then(
    (stats) => stats.isFile(),
    () => false,
  );
}
