'use client';

import { ChevronsUpDown, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams, usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { button } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Menu, MenuLink, MenuSeparator } from '@/components/ui/menu';
import { TAB_CLASSES } from '@/components/ui/tabs';
import { paths } from '@/src/web/paths';

export interface ProjectName {
  slug: string;
  name: string;
}

/** The project that the page is in, a menu of the others, and the project's sections. */
export function ProjectNavigation({ projects }: { projects: ProjectName[] }): ReactNode {
  const t = useTranslations('shell');
  const path = usePathname();
  const { slug } = useParams<{ slug?: string }>();
  const project = projects.find((each) => each.slug === slug);
  const sections = useSections(slug ?? '');
  if (!project) return null;

  const current = sections.findLast(({ href }) => path.startsWith(href));
  const trigger = (
    <button type="button" title={t('switchProject')} className={button('quiet', 'text-ink!')}>
      <span className="max-w-32 truncate sm:max-w-56">{project.name}</span>
      <ChevronsUpDown className="text-muted" />
    </button>
  );
  return (
    <>
      <span aria-hidden className="mr-1 ml-3 h-4 w-px rotate-12 bg-line-strong" />
      <Menu trigger={trigger}>
        {projects.map((each) => (
          <MenuLink key={each.slug} href={paths.project(each.slug)}>
            <span className="truncate">{each.name}</span>
          </MenuLink>
        ))}
        <MenuSeparator />
        <MenuLink href={paths.newProject}>
          <Plus className="text-muted" /> {t('newProject')}
        </MenuLink>
      </Menu>
      <nav
        aria-label={t('sections')}
        className="order-last flex w-full gap-3.5 overflow-x-auto sm:gap-5 md:order-none md:ml-5 md:w-auto"
      >
        {sections.map((section) => (
          <Link
            key={section.href}
            href={section.href}
            aria-current={section === current || undefined}
            className={`${TAB_CLASSES} md:h-12`}
          >
            {section.label}
          </Link>
        ))}
      </nav>
    </>
  );
}

/** A project's pages. */
export function useSections(slug: string): { label: string; href: string }[] {
  const t = useTranslations('shell');
  return [
    { label: t('bugs'), href: paths.project(slug) },
    { label: t('explore'), href: paths.explore(slug) },
    { label: t('deploys'), href: paths.deploys(slug) },
    { label: t('connect'), href: paths.connect(slug) },
    { label: t('settings'), href: paths.settings(slug) },
  ];
}
