import type { Frame } from '@/src/report/report';
import { methodName } from '@/src/report/signature';
import { isSourceName } from './source-files';

/** These come with the device or the runtime, and never pass through the application's obfuscator. */
const PLATFORM = /^(java|javax|jdk|sun|com\.sun|android|com\.android|dalvik|libcore)\./;
const REPLACED_FILE = /^(SourceFile|r8-map-id-\w+)$/;
/** Obfuscators hand out the shortest names first: `a`, `B`, `zq9`, `Cart$a`. */
const SHORT_CLASS = /(^|[.$])(_?[A-Za-z]|[a-z][a-z\d]|[a-z]{2}\d)($|\$)/;
const SHORT_METHOD = /^[A-Za-z]\d?$/;

/** Clients mark every Java frame as obfuscated, so only its names can tell whether a map is missing. */
export function looksObfuscated({ module = '', symbol = '', file = '' }: Frame): boolean {
  const otherLanguage = file.includes('.') && !isSourceName(file);
  if (otherLanguage || PLATFORM.test(module)) return false;
  return REPLACED_FILE.test(file) || SHORT_CLASS.test(module) || SHORT_METHOD.test(methodName(symbol));
}
