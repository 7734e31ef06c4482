import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

function nearestPackage(file: string): string {
  const folder = path.dirname(file);
  return folder === file || existsSync(path.join(folder, 'package.json')) ? folder : nearestPackage(folder);
}

/** The folder that Marrow is installed in, whether this code runs from src/ or from dist/. */
export const packageRoot = nearestPackage(fileURLToPath(import.meta.url));
