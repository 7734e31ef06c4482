import { z } from 'zod';
import { listAnnotations } from '@/src/annotations/read';
import { attributeSchema } from '@/src/annotations/value';
import { annotate, newAnnotationSchema } from '@/src/annotations/write';
import { parseOccurrenceId } from '@/src/occurrences/occurrence';
import { openProject } from '@/src/projects/scope';
import { pagingParameters } from '@/src/rest/paging';
import { numberParameter, parsedBy } from '@/src/rest/parameters';
import { restRoute } from '@/src/rest/route';
import { annotationShape } from '@/src/rest/shapes/bugs';
import { listOf } from '@/src/rest/shapes/common';

const annotationsQuery = z.object({
  bug: numberParameter.optional(),
  occurrence: parsedBy(parseOccurrenceId, 'the id of an occurrence').optional(),
  deploy: numberParameter.optional(),
  attribute: attributeSchema.optional(),
  value: z.string().optional(),
  removed: z.stringbool().optional(),
  ...pagingParameters,
});

export const GET = restRoute(
  { summary: 'Annotations', reply: listOf(annotationShape), query: annotationsQuery },
  async ({ account, params, query }) => listAnnotations((await openProject(account, params)).project.id, query, query),
);

export const POST = restRoute(
  {
    summary: 'Annotate bugs, an occurrence or a deploy',
    reply: z.object({ items: z.array(annotationShape) }),
    body: newAnnotationSchema,
    status: 201,
  },
  async ({ account, params, body }) => ({
    items: await annotate(await openProject(account, params), body),
  }),
);
