import manifest from '@/package.json';
import { settings } from '@/src/config/settings';
import type { RouteHandler, Segment } from '@/src/rest/json-route';
import { refusalShape } from '@/src/rest/shapes/common';
import { INTAKE_ROUTES, type IntakeRoute } from './intake';
import { Schemas, type JsonSchema } from './json-schema';

const JSON_TYPE = 'application/json';
const FILE = { 'text/csv': {}, 'application/jsonl': {} };

const SEGMENTS: Partial<Record<string, object>> = {
  slug: { description: 'The project’s slug' },
  bug: { description: 'The bug’s number', schema: { type: 'integer' } },
  number: { schema: { type: 'integer' } },
} satisfies Partial<Record<Segment, object>>;

/** `routes` has the exports of each route of the REST API, by its path as Next.js spells it. */
export function openApiDocument(routes: Record<string, Record<string, RouteHandler>>): object {
  const schemas = new Schemas();
  const paths: Record<string, object> = {};
  for (const [path, route] of Object.entries(INTAKE_ROUTES))
    paths[path] = { post: operation(schemas, 'post', path, { ...route, isOpen: true }) };
  for (const [folder, handlers] of Object.entries(routes)) {
    const path = folder.replace(/\[(\w+)\]/g, '{$1}');
    const methods = Object.entries(handlers).map(
      ([name, { declaration }]) => [name.toLowerCase(), declaration] as const,
    );
    paths[path] = Object.fromEntries(
      methods.map(([method, declaration]) => [method, operation(schemas, method, path, declaration)]),
    );
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Marrow', version: manifest.version, description: manifest.description },
    servers: [{ url: settings().url }],
    security: [{ token: [] }],
    paths,
    components: { schemas: schemas.named, securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  };
}

function operation(schemas: Schemas, method: string, path: string, route: IntakeRoute & { isOpen: boolean }): object {
  const {
    summary,
    query,
    describedBody: body = route.body,
    reply,
    status = 200,
    contentType = JSON_TYPE,
    isOpen,
  } = route;
  const success = reply ? { [JSON_TYPE]: { schema: schemas.of(reply) } } : FILE;
  return {
    operationId: [method, ...(path.replace(/^\/api\/(rest\/v1|1\.0)/, '').match(/\w+/g) ?? [])].join('_'),
    summary,
    tags: [groupOf(path)],
    ...(isOpen && { security: [] }),
    parameters: [...pathParameters(path), ...(query ? queryParameters(schemas.of(query)) : [])],
    ...(body && { requestBody: { required: true, content: { [contentType]: { schema: schemas.of(body) } } } }),
    responses: {
      [status]: { description: 'Success', ...(status !== 204 && { content: success }) },
      default: { description: 'A refusal', content: { [JSON_TYPE]: { schema: schemas.of(refusalShape) } } },
    },
  };
}

function pathParameters(path: string): object[] {
  return Array.from(path.matchAll(/\{(\w+)\}/g), ([, name = '']) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string' },
    ...SEGMENTS[name],
  }));
}

function queryParameters({ properties = {}, required = [] }: JsonSchema): object[] {
  return Object.entries(properties as Record<string, JsonSchema>).map(([name, { description, ...schema }]) => ({
    name,
    in: 'query',
    description,
    // A list that is left out is an empty one.
    required: required.includes(name) && (schema.type !== 'array' || Boolean(schema.minItems)),
    schema,
  }));
}

function groupOf(path: string): string {
  return /^\/api\/rest\/v1(?:\/projects\/\{slug\})?\/([\w-]+)/.exec(path)?.[1] ?? 'intake';
}
