import { z } from 'zod';
import { nameSchema } from '@/src/fields/schema';
import { validate } from '@/src/http/validate';
import { asReported } from '@/src/intake/as-reported';
import { cleanText } from '@/src/report/text';
import { isObject, type Json, type JsonObject } from '@/src/report/values';
import { UnreadableMap, type PreparedMap } from '@/src/symbols/maps';
import { parseMapJson } from '@/src/symbols/script/json';
import { MAX_FILE_BYTES, MAX_STAGE_LENGTH } from '@/src/symbols/script/limits';
import { scriptName } from '@/src/symbols/script/paths';
import { prepareScriptMap } from '@/src/symbols/script/prepare';
import { unpack } from './packed';
import { isBlank, refuseMissing } from './required';

const REQUIRED_FIELDS = ['environment', 'revision', 'sourcemap'];

const name = nameSchema.transform(cleanText);
const optionalName = name.nullish().transform((text) => text || undefined);
const stage = optionalName.pipe(
  z.string().max(MAX_STAGE_LENGTH, `must be at most ${MAX_STAGE_LENGTH} characters`).optional(),
);
const bodySchema = z.object({
  environment: name,
  revision: name,
  sourcemap: z.custom<string | JsonObject>(
    (sent) => typeof sent === 'string' || isObject(sent as Json),
    'must be a packed string or a JSON object',
  ),
  from: stage,
  to: stage,
  file: optionalName,
});

/** Reads the body of a `sourcemap` request, and checks the whole of its map. */
export function readSourcemapUpload(body: JsonObject): PreparedMap[] {
  refuseMissing(REQUIRED_FIELDS.filter((field) => isBlank(body[field])).map((field) => [field]));
  const { sourcemap, from = 'hosted', to = 'original', ...sent } = validate(bodySchema, body);
  const map = typeof sourcemap === 'string' ? parseMapJson(unpack(sourcemap, 'sourcemap')) : sourcemap;
  const data = prepareScriptMap(map);

  const { environment, fields } = asReported(sent.environment, { revision: sent.revision });
  const file = checkFile(sent.file ?? (isObject(map) ? map.file : undefined));
  return [{ identity: { kind: 'script', environment, revision: fields.revision as string, from, to, file }, data }];
}

function checkFile(sent: Json | undefined): string {
  const file = typeof sent === 'string' ? scriptName(sent.trim()) : '';
  if (!file) {
    throw new UnreadableMap('The source map does not say which script it is for. Send its URL, path or name as file.');
  }
  if (Buffer.byteLength(file) > MAX_FILE_BYTES) throw new UnreadableMap(`file is longer than ${MAX_FILE_BYTES} bytes.`);
  return file;
}
