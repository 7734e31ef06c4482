import { z } from 'zod';
import { nameSchema } from '@/src/fields/schema';
import { validate } from '@/src/http/validate';
import { asReported } from '@/src/intake/as-reported';
import { isObject, type Json, type JsonObject } from '@/src/report/values';
import { storeJavaMap } from '@/src/symbols/java/map';
import { readProguardMapping } from '@/src/symbols/java/proguard';
import type { SourcePaths } from '@/src/symbols/java/source-files';
import { UnreadableMap, type MapIdentity, type PreparedMap } from '@/src/symbols/maps';
import { readNamespace } from './namespace';
import { PackedFields } from './packed-fields';
import { isBlank, refuseMissing } from './required';

const REQUIRED_FIELDS = [['environment'], ['build'], ['namespace', 'mapping']];
const identitySchema = z.object({ environment: nameSchema, build: nameSchema });

/** Reads the body of a `deobfuscation` request, with Squash's namespace or the text of a mapping.txt. */
export function readDeobfuscationUpload(body: JsonObject): PreparedMap[] {
  refuseMissing(REQUIRED_FIELDS.filter((choices) => choices.every((field) => isBlank(body[field]))));
  const identity = identityOf(body);
  const packed = new PackedFields();
  const classes = isBlank(body.mapping)
    ? readNamespace(packed.document(body.namespace, 'namespace'))
    : readProguardMapping(packed.text(body.mapping, 'mapping'));
  const paths = isBlank(body.paths) ? undefined : readPaths(packed.document(body.paths, 'paths'));
  return [{ identity, data: storeJavaMap(classes, paths) }];
}

function identityOf(body: JsonObject): MapIdentity {
  const sent = validate(identitySchema, body);
  const { environment, fields } = asReported(sent.environment, { build: sent.build });
  return { kind: 'java', environment, build: fields.build as string };
}

function readPaths(document: Json): SourcePaths {
  if (isObject(document) && Object.values(document).every((path) => typeof path === 'string')) {
    return new Map(Object.entries(document as Record<string, string>));
  }
  throw new UnreadableMap('paths must be an object whose values are strings.');
}
