import { Corrections } from '@/src/report/corrections';
import { cleanDeep, cleanText } from '@/src/report/text';
import type { JsonObject } from '@/src/report/values';
import { checkFields } from './check-fields';
import { cutFields } from './cut';
import { checkEnvironment } from './environment';

/** Takes a deploy's or a map's names through the steps that a report's go through, so that they end up the same. */
export function asReported(
  environment: string,
  fields: JsonObject,
  corrections = new Corrections(),
): { environment: string; fields: JsonObject } {
  return {
    environment: checkEnvironment(cleanText(environment), corrections),
    fields: cutFields(checkFields(cleanDeep(fields), corrections), corrections),
  };
}
