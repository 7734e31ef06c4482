import type { Messages } from '@/messages';
import type { Locale } from './preferences';

// Makes a key that messages/ lacks a type error.
declare module 'next-intl' {
  interface AppConfig {
    Locale: Locale;
    Messages: Messages;
  }
}
