import type { ReactNode } from 'react';
import { LongText } from '@/components/ui/long-text';
import { Markdown } from '@/components/ui/markdown';
import { FieldValue, type FieldValueProps } from './field-value';

/** A value with room around it, where a table would show a line of its text. */
export function FieldDetail(props: FieldValueProps): ReactNode {
  const { field, value } = props;
  if (field.type === 'markdown') return <Markdown>{String(value)}</Markdown>;
  if (field.type === 'html') return <LongText text={String(value)} className="font-mono text-xs" />;
  return <FieldValue {...props} />;
}
