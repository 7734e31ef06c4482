import { cookies } from 'next/headers';
import { PREFERENCE_COOKIES, THEMES, type Theme } from '@/src/i18n/preferences';
import { oneOf } from './page-props';

export async function currentTheme(): Promise<Theme> {
  return oneOf(THEMES, (await cookies()).get(PREFERENCE_COOKIES.theme)?.value) ?? 'system';
}
