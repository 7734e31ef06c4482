import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import { MAX_LINK_LENGTH } from '@/components/search/link-length';
import { NarrowLink } from '@/components/search/narrow-link';
import { CopyButton } from '@/components/ui/copy-button';
import { LongText } from '@/components/ui/long-text';
import type { TreeNode } from '@/src/occurrences/tree';

export const ROW_BUTTON = 'ml-auto group-hover:opacity-100 focus-visible:opacity-100 pointer-fine:opacity-0';

export function highlight(text: string, wanted: string): ReactNode {
  if (wanted === '') return text;
  const literal = wanted.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return text
    .split(new RegExp(`(${literal})`, 'i'))
    .map((part, index) => (index % 2 ? <mark key={index}>{part}</mark> : part));
}

interface ValueProps<Kind> {
  node: Extract<TreeNode, { kind: Kind }>;
  wanted: string;
}

export function ScalarValue({ node, wanted, narrows }: ValueProps<'scalar'> & { narrows?: string }): ReactNode {
  const { key, text, isString, narrowing } = node;
  const className = clsx('min-w-0 wrap-anywhere whitespace-pre-wrap', !isString && 'text-accent');
  const shown = text === '' ? '""' : text;
  return (
    <div className="flex min-w-0 grow items-start gap-2">
      {narrowing && narrows && text.length <= MAX_LINK_LENGTH ? (
        <NarrowLink narrowings={[narrowing]} page={narrows} className={className}>
          {highlight(shown, wanted)}
        </NarrowLink>
      ) : (
        <LongText text={shown} render={(part) => highlight(part, wanted)} className={className} />
      )}
      <CopyButton text={text} subject={key} className={ROW_BUTTON} />
    </div>
  );
}

/** A value that its client described in several forms, of which the reader picks one. */
export function DescribedValue({ node: { key, className, forms }, wanted }: ValueProps<'described'>): ReactNode {
  const t = useTranslations('occurrences.tree.forms');
  const [shown, setShown] = useState(
    forms.find(({ text }) => text.toLowerCase().includes(wanted.toLowerCase())) ?? forms[0],
  );
  if (!shown) return null;
  return (
    <div className="min-w-0 grow pb-1">
      <div className="flex items-start gap-2">
        <LongText key={shown.form} text={shown.text.trimEnd()} render={(part) => highlight(part, wanted)} />
        <CopyButton text={shown.text} subject={key} className={ROW_BUTTON} />
      </div>
      <div className="flex flex-wrap items-center gap-x-1 font-sans text-muted">
        {className && <span className="mr-1 wrap-anywhere">{className}</span>}
        {forms.map((each) => (
          <button
            key={each.form}
            type="button"
            aria-pressed={each.form === shown.form}
            onClick={() => {
              setShown(each);
            }}
            className="rounded px-1.5 leading-5 hover:text-ink aria-pressed:bg-accent-soft aria-pressed:text-accent"
          >
            {t(each.form)}
          </button>
        ))}
      </div>
    </div>
  );
}
