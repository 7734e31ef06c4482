import { ExternalLink, Mail } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NarrowLink } from '@/components/search/narrow-link';
import { button } from '@/components/ui/button';
import { LongText } from '@/components/ui/long-text';
import { OutsideLink } from '@/components/ui/outside-link';
import type { Field } from '@/src/fields/field';
import { linkTo } from '@/src/fields/links';
import { scalarText, type Scalar } from '@/src/report/values';
import { isCode, useFieldLabel, useFieldText } from './format';

export function FieldLabel({ field }: { field: Field }): ReactNode {
  return useFieldLabel()(field);
}

export interface FieldValueProps {
  field: Field;
  value: Scalar;
  /** The page that the value narrows; by default, this one. */
  narrows?: string;
}

export function FieldValue({ field, value, narrows }: FieldValueProps): ReactNode {
  const t = useTranslations('fields');
  const text = useFieldText()(field, value);
  const className = isCode(field) ? 'font-mono text-[0.94em]' : undefined;
  const href = linkTo(field.type, text);
  if (!field.aggregates) {
    return href ? <OutsideLink href={href}>{text}</OutsideLink> : <LongText text={text} className={className} />;
  }
  const isEmail = field.type === 'email';
  const title = t(isEmail ? 'writeTo' : 'open', { address: text });
  return (
    <>
      {href && (
        <OutsideLink
          href={href}
          title={title}
          aria-label={title}
          className={button('icon', '-my-1 mr-0.5 align-middle')}
        >
          {isEmail ? <Mail /> : <ExternalLink />}
        </OutsideLink>
      )}
      <NarrowLink
        narrowings={[{ field: field.name, value: scalarText(value) }]}
        page={narrows}
        title={String(value)}
        className={className}
      >
        {text}
      </NarrowLink>
    </>
  );
}
