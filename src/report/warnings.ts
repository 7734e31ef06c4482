import { createTranslator } from 'use-intl/core';
import messages from '@/messages/en/warnings.json' with { type: 'json' };

/** Something that Marrow put right in a report instead of refusing it. Each code has a text in messages/. */
export interface Warning {
  code: keyof typeof messages;
  /** The wire name of the field concerned. */
  field: string;
  /** The limit that was passed, or what was expected. */
  detail?: string | number;
}

const translate = createTranslator({ locale: 'en', messages });

/** A warning as replies show it. Pages translate it for the reader instead. */
export function explainWarning({ code, field, detail = '' }: Warning): {
  code: string;
  field: string;
  message: string;
} {
  return { code, field, message: translate(code, { field, detail }) };
}
