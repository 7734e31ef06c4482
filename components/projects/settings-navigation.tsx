'use client';

import { useTranslations } from 'next-intl';
import { useParams, usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { revealSideways } from '@/components/ui/reveal-sideways';
import { paths } from '@/src/web/paths';

/** The pages of a project's settings. A new one joins by a line here. */
export function SettingsNavigation(): ReactNode {
  const t = useTranslations();
  const path = usePathname();
  const { slug } = useParams<{ slug: string }>();
  const pages = [
    { label: t('projects.general.title'), href: paths.settings(slug) },
    { label: t('people.members.title'), href: paths.members(slug) },
    { label: t('alerts.title'), href: paths.alerts(slug) },
    { label: t('projects.masking.title'), href: paths.masking(slug) },
    { label: t('retention.title'), href: paths.retention(slug) },
    { label: t('projectFields.title'), href: paths.fields(slug) },
    { label: t('annotations.title'), href: paths.attributes(slug) },
    { label: t('projects.keys.title'), href: paths.keys(slug) },
    { label: t('repository.title'), href: paths.repository(slug) },
    { label: t('maps.title'), href: paths.maps(slug) },
    { label: t('jira.title'), href: paths.jira(slug) },
  ];
  const current = pages.findLast(({ href }) => path.startsWith(href));
  return (
    <nav aria-label={t('shell.settings')} className="relative flex shrink-0 gap-1 overflow-x-auto md:w-44 md:flex-col">
      {pages.map((page) => (
        <Link
          key={page.href}
          href={page.href}
          ref={page === current ? revealSideways : undefined}
          aria-current={page === current || undefined}
          className="rounded-md px-3 py-1.5 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent"
        >
          {page.label}
        </Link>
      ))}
    </nav>
  );
}
