// Every other integration test checks its replies against the document too, and the table of access calls each route.
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { marrow } from '../support/integration';
import { Marrow } from '../support/marrow';
import { entrancesOnDisk } from '../support/on-disk';

const { document } = Marrow.contract;
const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ name: `${method.toUpperCase()} ${path}`, ...operation })),
);

test('is valid OpenAPI, with a summary and an id of its own for each operation', async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  expect(operations.filter(({ summary }) => !summary)).toEqual([]);
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
});

test('has every route of the REST API, and intake', () => {
  const onDisk = entrancesOnDisk().filter((name) => name.includes(' /api/rest/v1/'));
  const names = operations.map(({ name }) => name.replace(/\{(\w+)\}/g, '[$1]'));
  expect(names).toEqual(expect.arrayContaining([...onDisk, 'POST /api/1.0/notify', 'POST /api/[projectId]/envelope/']));
});

test('says which parameters are required', () => {
  const { parameters } = document.paths['/api/rest/v1/projects/{slug}/bugs'].get;
  expect(parameters.filter(({ required }) => required).map(({ name }) => name)).toEqual(['slug']);
  expect(parameters).toContainEqual(
    expect.objectContaining({ name: 'limit', schema: { type: 'integer', minimum: 1, maximum: 200 } }),
  );
});

test('describes parameters, and the body that declares a field', () => {
  const { parameters } = document.paths['/api/rest/v1/projects/{slug}/bugs'].get;
  expect(parameters.find(({ name }) => name === 'sort').description).toContain('lastSeen, firstSeen, count, users');
  const { content } = document.paths['/api/rest/v1/projects/{slug}/fields/{key}'].put.requestBody;
  expect(content['application/json'].schema).toMatchObject({ required: ['type'], properties: { column: {} } });
});

test('takes a real reply, and not one with a wrong value or status', async () => {
  const project = await marrow.createProject();
  await project.occurrence(await project.notify());
  const reply = await project.rest('/bugs/1');
  const check = (changes: object) => () =>
    Marrow.contract.check('GET', '/api/rest/v1/projects/a/bugs/1', { ...reply, ...changes });
  expect(check({})).not.toThrow();
  expect(check({ json: { ...reply.json, lastSeen: 'lately' } })).toThrow('lastSeen must match format');
  const grouping = { ...reply.json.grouping, by: 'fingerprint' };
  expect(check({ json: { ...reply.json, grouping } })).toThrow("required property 'parts'");
  expect(check({ status: 201 })).toThrow('does not document 201');
});
