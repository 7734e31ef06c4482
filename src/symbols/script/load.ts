import { decodedMappings } from '@jridgewell/trace-mapping';
import { cleanText, cutText } from '@/src/report/text';
import { isObject } from '@/src/report/values';
import type { Loaded } from '../maps';
import { findDeclarations } from './declarations';
import { parseMapJson } from './json';
import { MAX_FUNCTION_NAME_LENGTH } from './limits';
import { OUTLINES_KEY, type Outline, type Place } from './outline';
import { readSourceMap } from './read';
import { Segments } from './segments';
import { SourceText } from './source-text';

// Estimates of what V8 needs for each of these, with its strings.
const SOURCE_BYTES = 500;
const MARK_BYTES = 100;
const NAME_BYTES = 40;

export interface LoadedSource {
  path: string;
  ignored: boolean;
  text: SourceText | null;
  /** Its functions as parsed from the text. */
  outline: Outline | null;
  /** For want of an outline, its functions as the mappings suggest them. */
  declarations: Outline;
}

export interface OriginalPlace extends Place {
  source: LoadedSource;
  /** The identifier that stands there, such as that of a function being called. */
  name: string | undefined;
}

export interface ScriptMap extends Loaded {
  /** Lines and columns count from 0 on both sides. */
  originalOf(generated: Place): OriginalPlace | null;
}

/** Takes a map as `prepareScriptMap` stored it. */
export function loadScriptMap(data: Uint8Array): ScriptMap {
  const json = parseMapJson(data);
  const { sources, trace } = readSourceMap(json);
  const outlines = ((isObject(json) && json[OUTLINES_KEY]) || []) as (Outline | null)[];
  const lines = decodedMappings(trace);
  const names = trace.names.map((name) => cleanText(cutText(name, MAX_FUNCTION_NAME_LENGTH)));
  const declarations = findDeclarations(lines, names, (source) => !outlines[source]);
  const loaded = sources.map(({ path, ignored, content }, index) => ({
    path,
    ignored,
    text: content ? new SourceText(content) : null,
    outline: outlines[index] ?? null,
    declarations: declarations.get(index) ?? [],
  }));
  return assemble(new Segments(lines), loaded, names);
}

/** Apart from the loading, so that the closure keeps none of the decoded map alive. */
function assemble(segments: Segments, sources: LoadedSource[], names: string[]): ScriptMap {
  return {
    bytes: sources.reduce((sum, source) => sum + bytesOf(source), segments.bytes + names.length * NAME_BYTES),
    originalOf(generated) {
      const segment = segments.at(generated);
      const source = segment && sources[segment.source];
      return segment && source?.path ? { ...segment, source, name: names[segment.name] } : null;
    },
  };
}

function bytesOf({ text, outline, declarations }: LoadedSource): number {
  return SOURCE_BYTES + (text?.bytes ?? 0) + (outline ?? declarations).length * MARK_BYTES;
}
