import { de } from './de';
import { en } from './en';

export type Messages = typeof en;

export const MESSAGES: Record<'en' | 'de', Messages> = { en, de };
