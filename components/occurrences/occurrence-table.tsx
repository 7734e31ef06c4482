'use client';

import { createColumnHelper, tableFeatures, useTable } from '@tanstack/react-table';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { useMemo, type ReactNode } from 'react';
import { FieldValue } from '@/components/fields/field-value';
import { useFieldLabel } from '@/components/fields/format';
import { KeepQueryLink } from '@/components/ui/address';
import { SortHeader } from '@/components/ui/sort-header';
import { RelativeTime } from '@/components/ui/time';
import type { Field } from '@/src/fields/field';
import type { Scalar } from '@/src/report/values';
import type { Sorting } from '@/src/search/sorting';
import { SELECTION_PARAMETERS } from '@/src/web/paths';

export interface TableRow {
  path: string;
  number: number;
  /** Null in the table of one bug. */
  bug: { number: number; path: string } | null;
  occurredAt: Date;
  message: string;
  /** One for each of the table's fields. */
  values: (Scalar | null)[];
}

interface ColumnMeta {
  className: string;
  ascendingFirst: boolean;
}

// The server sorts and pages, so the table needs neither feature.
const features = tableFeatures({ columnMeta: {} as ColumnMeta });
const column = createColumnHelper<typeof features, TableRow>();

export function OccurrenceTable({
  rows,
  fields,
  sorting,
}: {
  rows: TableRow[];
  fields: Field[];
  sorting: Sorting;
}): ReactNode {
  const labelOf = useFieldLabel();
  const t = useTranslations('occurrences.columns');
  const columns = useMemo(() => columnsFor(fields), [fields]);
  const table = useTable({ features, columns, data: rows, getRowId: ({ path }) => path });
  const headings = [t(rows[0]?.bug ? 'bugAndNumber' : 'number'), t('time'), t('message'), ...fields.map(labelOf)];
  return (
    <div className="overflow-x-auto">
      <table className="data-table whitespace-nowrap">
        <thead>
          <tr>
            {table.getAllColumns().map(({ id, columnDef }, index) => (
              <SortHeader key={id} by={id} sorting={sorting} ascendingFirst={columnDef.meta?.ascendingFirst}>
                {headings[index]}
              </SortHeader>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <tr key={row.id}>
              {row.getAllCells().map((cell) => (
                <td key={cell.id} className={clsx('truncate py-1.5', cell.column.columnDef.meta?.className)}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function columnsFor(fields: Field[]) {
  return column.columns([
    column.accessor('number', {
      meta: { className: 'tabular-nums', ascendingFirst: false },
      cell: ({ row: { original } }) => <RowNumber row={original} />,
    }),
    column.accessor('occurredAt', {
      id: 'occurred_at',
      meta: { className: 'text-muted', ascendingFirst: false },
      cell: ({ getValue }) => <RelativeTime time={getValue()} />,
    }),
    column.accessor('message', {
      // Takes whatever width the other columns leave.
      meta: { className: 'w-full max-w-0 min-w-56', ascendingFirst: true },
      cell: ({ row: { original } }) => original.message && <RowLink row={original}>{original.message}</RowLink>,
    }),
    ...fields.map((field, index) =>
      column.accessor(({ values }) => values[index] ?? null, {
        id: field.name,
        meta: { className: 'max-w-64 **:whitespace-nowrap', ascendingFirst: true },
        cell: ({ getValue }) => {
          const value = getValue();
          return value === null ? <span className="text-muted">–</span> : <FieldValue field={field} value={value} />;
        },
      }),
    ),
  ]);
}

function RowNumber({ row }: { row: TableRow }): ReactNode {
  const t = useTranslations('occurrences');
  return (
    <span className="flex gap-2">
      {row.bug && (
        <KeepQueryLink path={row.bug.path} keep={SELECTION_PARAMETERS} className="font-medium link">
          {t('bug', { number: row.bug.number })}
        </KeepQueryLink>
      )}
      <RowLink row={row} className="font-medium text-accent">
        #{row.number}
      </RowLink>
    </span>
  );
}

function RowLink({ row, className, children }: { row: TableRow; className?: string; children: ReactNode }): ReactNode {
  return (
    <KeepQueryLink path={row.path} keep={SELECTION_PARAMETERS} title={row.message} className={clsx('link', className)}>
      {children}
    </KeepQueryLink>
  );
}
