import sql from 'sql-template-tag';
import { z } from 'zod';
import { record } from '@/src/bugs/history';
import { inTransaction, type Query } from '@/src/db/query';
import { findAnnouncedDeploy } from '@/src/deploys/list';
import { pauseFiling } from '@/src/digest/pause';
import { notFound, Refusal } from '@/src/http/refusal';
import { findOccurrenceById } from '@/src/occurrences/occurrence';
import { requireProjectMember } from '@/src/projects/access';
import type { ProjectScope } from '@/src/projects/scope';
import { oneLine } from '@/src/report/text';
import { scalarText } from '@/src/report/values';
import { chosenSchema, lockChosen } from '@/src/triage/chosen';
import { valueFor } from './attributes';
import { MAX_ANNOTATIONS, QUOTED_LENGTH } from './limits';
import { findAnnotation, isOn, type Annotation, type Source, type Subject } from './read';
import { attributeSchema, typeSchema, valueSchema, type TypedValue } from './value';

export const editSchema = z.strictObject({ value: valueSchema, type: typeSchema.optional() });

export const newAnnotationSchema = editSchema
  .extend({
    bugs: chosenSchema.shape.numbers.optional(),
    occurrence: z.string().optional(),
    deploy: z.int32().optional(),
    attribute: attributeSchema,
    /** Whether the attribute's other values go. */
    replace: z.boolean().default(false),
  })
  .refine(
    ({ bugs, occurrence, deploy }) => [bugs, occurrence, deploy].filter((each) => each !== undefined).length === 1,
    'needs one of "bugs", "occurrence" and "deploy"',
  );

type State = TypedValue & { removed: boolean };

/** Gives the annotation of each subject. One that has this value already keeps it. */
export async function annotate(scope: ProjectScope, input: z.infer<typeof newAnnotationSchema>): Promise<Annotation[]> {
  requireProjectMember(scope);
  const { attribute, bugs, occurrence, deploy } = input;
  const projectId = scope.project.id;
  const value = await valueFor(projectId, attribute, input);
  const single: Subject = {};
  if (occurrence !== undefined) single.occurrence = (await findOccurrenceById(projectId, occurrence)).id;
  if (deploy !== undefined) single.deploy = (await findAnnouncedDeploy(projectId, deploy)).id;
  return editing(scope, async (query) => {
    const subjects: Subject[] = bugs
      ? (await lockChosen(query, projectId, bugs)).map(({ number }) => ({ bug: number }))
      : [single];
    const annotations: Annotation[] = [];
    for (const subject of subjects) {
      const present = await presentOn(query, projectId, subject);
      const siblings = present.filter((each) => each.attribute === attribute);
      const same = siblings.find((each) => each.value === value.value);
      // These go first, to make room.
      const replaced = input.replace ? siblings.filter((each) => each !== same) : [];
      for (const { id } of replaced) await revise(query, scope, id, { removed: true });
      const id = same?.id ?? (await add(query, scope, subject, attribute, value));
      annotations.push(await findAnnotation(projectId, id, query));
    }
    return annotations;
  });
}

export async function editAnnotation(
  scope: ProjectScope,
  id: number,
  input: z.infer<typeof editSchema>,
): Promise<Annotation> {
  requireProjectMember(scope);
  const value = await valueFor(scope.project.id, (await findAnnotation(scope.project.id, id)).attribute, input);
  return editing(scope, (query) => revise(query, scope, id, { ...value, removed: false }));
}

/** Its versions stay, so it can be restored. */
export function removeAnnotation(scope: ProjectScope, id: number): Promise<Annotation> {
  return editing(scope, (query) => revise(query, scope, id, { removed: true }));
}

/** Adds a version with the value of an earlier one. */
export function restoreAnnotation(scope: ProjectScope, id: number, version: number): Promise<Annotation> {
  return editing(scope, async (query) => {
    await findAnnotation(scope.project.id, id, query);
    const [earlier] = await query<TypedValue>(
      sql`SELECT type, value FROM annotation_versions WHERE (annotation_id, version) = (${id}, ${version})`,
    );
    if (!earlier) throw notFound('such version of this annotation');
    return revise(query, scope, id, { ...earlier, removed: false });
  });
}

/** Digest adds annotations too, so its lock puts all changes in a row. */
function editing<Result>(scope: ProjectScope, change: (query: Query) => Promise<Result>): Promise<Result> {
  requireProjectMember(scope);
  return inTransaction(async (query) => {
    await pauseFiling(query, scope.project.id);
    return change(query);
  });
}

function presentOn(
  query: Query,
  projectId: number,
  subject: Subject,
): Promise<{ id: number; attribute: string; value: string }[]> {
  return query(sql`SELECT id, attribute, value FROM annotations a WHERE ${isOn(projectId, subject)} AND NOT removed`);
}

async function add(
  query: Query,
  scope: ProjectScope,
  subject: Subject,
  attribute: string,
  value: TypedValue,
): Promise<number> {
  // It starts as removed, at version 0, so that its first version is written like any other.
  const [added] = await query<{ id: number }>(sql`
    INSERT INTO annotations (project_id, bug_number, occurrence_id, deploy_id, attribute, type, value, version, removed)
    VALUES (${scope.project.id}, ${subject.bug}, ${subject.occurrence}, ${subject.deploy}, ${attribute}, ${value.type}, ${value.value}, 0, true)
    RETURNING id`);
  if (!added) throw new Error('The annotation was not inserted.');
  await writeVersion(query, scope, { id: added.id, attribute, ...subject }, null, { ...value, removed: false });
  return added.id;
}

async function revise(query: Query, scope: ProjectScope, id: number, changes: Partial<State>): Promise<Annotation> {
  const { bug, occurrence, deploy, attribute, type, removed, ...annotation } = await findAnnotation(
    scope.project.id,
    id,
    query,
  );
  const before: State = { type, removed, value: scalarText(annotation.value) };
  const after = { ...before, ...changes };
  if (JSON.stringify(before) !== JSON.stringify(after)) {
    const subject = { bug: bug ?? undefined, occurrence: occurrence ?? undefined, deploy: deploy ?? undefined };
    await writeVersion(query, scope, { id, attribute, ...subject }, removed ? null : before.value, after);
  }
  return findAnnotation(scope.project.id, id, query);
}

async function writeVersion(
  query: Query,
  scope: ProjectScope,
  { id, attribute, ...subject }: Subject & { id: number; attribute: string },
  earlier: string | null,
  { type, value, removed }: State,
): Promise<void> {
  const others = removed ? [] : (await presentOn(query, scope.project.id, subject)).filter((each) => each.id !== id);
  if (others.length >= MAX_ANNOTATIONS)
    throw new Refusal(
      409,
      'too_many_annotations',
      `A bug, occurrence or deploy may have ${MAX_ANNOTATIONS} annotations.`,
    );
  if (others.some((each) => each.attribute === attribute && each.value === value)) {
    throw new Refusal(409, 'repeated_annotation', `${attribute} has this value already.`, { fields: ['value'] });
  }
  const { name, tokenName: token } = scope.account;
  const source: Source = token === undefined ? { kind: 'person', name } : { kind: 'token', name, token };
  await query(sql`
    WITH revised AS (
      UPDATE annotations SET version = version + 1, type = ${type}, value = ${value}, removed = ${removed} WHERE id = ${id} RETURNING *
    )
    INSERT INTO annotation_versions (annotation_id, version, type, value, removed, source)
    SELECT id, version, type, value, removed, ${JSON.stringify(source)} FROM revised`);
  await noteInHistory(query, scope, subject, { attribute, from: earlier, to: removed ? null : value });
}

/** An occurrence's annotation is noted in its bug's history. A deploy has none. */
async function noteInHistory(
  query: Query,
  { project, account }: ProjectScope,
  subject: Subject,
  { attribute, from, to }: { attribute: string; from: string | null; to: string | null },
): Promise<void> {
  const [occurrence] = await query<{ bug: number; number: number }>(sql`
    SELECT bug_number AS bug, number FROM occurrences WHERE (project_id, id) = (${project.id}, ${subject.occurrence})`);
  const number = subject.bug ?? occurrence?.bug;
  if (number === undefined) return;
  const quoted = { from: from && oneLine(from, QUOTED_LENGTH), to: to && oneLine(to, QUOTED_LENGTH) };
  const what = { kind: 'annotated', attribute, ...quoted, occurrence: occurrence?.number } as const;
  await record(query, { projectId: project.id, number }, what, account.id);
}
