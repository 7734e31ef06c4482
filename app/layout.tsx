import type { Metadata } from 'next';
import { NextIntlClientProvider } from 'next-intl';
import { getLocale, getTranslations } from 'next-intl/server';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { OriginNotice } from '@/components/shell/origin-notice';
import { TimeZoneReporter } from '@/components/shell/preferences';
import { ProgressBar } from '@/components/ui/progress';
import { settings } from '@/src/config/settings';
import { currentTheme } from '@/src/web/theme';
import './globals.css';

export async function generateMetadata(): Promise<Metadata> {
  const product = (await getTranslations('shell'))('product');
  return {
    title: { default: product, template: `%s · ${product}` },
    robots: { index: false },
    referrer: 'same-origin',
  };
}

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  return (
    <html lang={await getLocale()} data-theme={await currentTheme()}>
      <body>
        <NextIntlClientProvider>
          <OriginNotice url={settings().url} askedHost={(await headers()).get('x-forwarded-host')} />
          <ProgressBar>{children}</ProgressBar>
          <TimeZoneReporter />
        </NextIntlClientProvider>
      </body>
    </html>
  );
}
