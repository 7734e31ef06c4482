// The pages and the REST API offer the same exports, each behind its own sign-in.
import { z } from 'zod';
import { download } from '@/src/export/download';
import { EXPORT_FORMATS } from '@/src/export/formats';
import { bugTable, occurrenceTable } from '@/src/export/tables';
import { MAX_EXTRA_COLUMNS } from '@/src/occurrences/columns';
import { openProject, openProjectOrBug } from '@/src/projects/scope';
import type { DefineRoute, RouteHandler } from './json-route';
import { bugParameters, occurrenceParameters, repeatable } from './parameters';
import { bugFilterFrom, columnsFrom, selectionFrom, sortingFrom } from './selection';

const format = z.enum(EXPORT_FORMATS).default('csv');

const bugsQuery = z.object({ format, ...bugParameters });

const occurrencesQuery = z.object({
  format,
  column: repeatable(MAX_EXTRA_COLUMNS).describe('A further field to export'),
  ...occurrenceParameters,
});

export function bugsExport(route: DefineRoute): RouteHandler {
  return route({ summary: 'Bugs as a file', query: bugsQuery }, async ({ account, params, query, abandoned }) => {
    const scope = await openProject(account, params);
    return download(await bugTable(scope, bugFilterFrom(scope, query), query.sort), query.format, abandoned);
  });
}

/** Of a bug if the route's path names one, and otherwise of the project. */
export function occurrencesExport(route: DefineRoute): RouteHandler {
  return route(
    { summary: 'Occurrences as a file', query: occurrencesQuery },
    async ({ account, params, query, abandoned }) => {
      const scope = await openProjectOrBug(account, params);
      const [sorting, columns] = [sortingFrom(scope.catalog, query.sort), columnsFrom(scope.catalog, query.column)];
      return download(occurrenceTable(scope, selectionFrom(scope, query), sorting, columns), query.format, abandoned);
    },
  );
}
