import { MAX_CLASS_NAME_LENGTH } from '@/src/report/limits';
import { cutText } from '@/src/report/text';
import { textAt } from '../columns';
import type { JavaMap } from './map';

export interface FoundClass {
  name: string;
  file: string;
  /** Null for an inner class that is known only through the class around it. */
  row: number | null;
}

/** How many classes around an unlisted one are tried. */
const MAX_OUTER_CLASSES = 8;

export function findClass(sent: string, map: JavaMap): FoundClass | null {
  let end = sent.length;
  for (let tried = 0; end > 0 && tried <= MAX_OUTER_CLASSES; tried++) {
    const row = map.classRows.get(sent.slice(0, end));
    if (row !== undefined) {
      const name = textAt(map, map.classes.name, row) + sent.slice(end);
      return { name, file: textAt(map, map.classes.file, row), row: tried === 0 ? row : null };
    }
    end = sent.lastIndexOf('$', end - 1);
  }
  return null;
}

/** The real name of a class, such as an exception's. One that the map does not list comes back as it is. */
export function resolveJavaClassName(name: string, map: JavaMap): string {
  const found = findClass(name, map);
  return found ? cutText(found.name, MAX_CLASS_NAME_LENGTH) : name;
}
