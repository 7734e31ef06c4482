import type { ReactNode } from 'react';
import { NarrowLink } from '@/components/search/narrow-link';
import { LongText } from '@/components/ui/long-text';
import type { Field } from '@/src/fields/field';
import type { Scalar } from '@/src/report/values';
import { isCode, useFieldLabel, useFieldText } from './format';

export function FieldLabel({ field }: { field: Field }): ReactNode {
  return useFieldLabel()(field);
}

interface FieldValueProps {
  field: Field;
  value: Scalar;
  /** The page that the value narrows; by default, this one. */
  narrows?: string;
}

export function FieldValue({ field, value, narrows }: FieldValueProps): ReactNode {
  const text = useFieldText()(field, value);
  const className = isCode(field) ? 'font-mono text-[0.94em]' : undefined;
  if (!field.aggregates) return <LongText text={text} className={className} />;
  return (
    <NarrowLink
      narrowings={[{ field: field.name, value: String(value) }]}
      page={narrows}
      title={String(value)}
      className={className}
    >
      {text}
    </NarrowLink>
  );
}
