import { createTranslator } from 'use-intl/core';
import { MESSAGES } from '@/messages';
import { findBugIfAny, type Bug } from '@/src/bugs/bug';
import { placeOf } from '@/src/bugs/text';
import { settings } from '@/src/config/settings';
import type { Delivery, Project } from '@/src/db/generated/client';
import { prisma } from '@/src/db/prisma';
import type { Locale } from '@/src/i18n/preferences';
import { oneLine, shorten } from '@/src/report/text';
import { paths } from '@/src/web/paths';
import type { Alert, Delivered } from './alert';

const MAX_TITLE_LENGTH = 200;
const MAX_QUOTE_LENGTH = 2000;
const MAX_LISTED_CLASS_LENGTH = 80;
const SHORT_HASH = 7;

/** A delivery in words, for any channel to lay out. All of it is plain text, and much of it the client's. */
export interface Notice {
  id: string;
  at: Date;
  alert: Delivered;
  locale: Locale;
  project: Pick<Project, 'id' | 'slug' | 'name'> | null;
  bug: Bug | null;
  actor: { name: string; email: string } | null;
  comment: string | null;
  /** One line: what has happened to which bug. */
  title: string;
  /** The bug's message, or a comment, or the lines of a summary. */
  quote: string;
  facts: [label: string, value: string][];
  url: string;
}

export function textsIn(locale: Locale): ReturnType<typeof createTranslator<typeof MESSAGES.en, 'notices'>> {
  return createTranslator({ locale, messages: MESSAGES[locale], namespace: 'notices' });
}

/** Null once its bug has been deleted. */
export async function noticeOf(
  delivery: Delivery & { project: Project | null },
  locale: Locale,
): Promise<Notice | null> {
  const { project, alertId: id, createdAt: at } = delivery;
  const alert = delivery.alert as Delivered;
  const t = textsIn(locale);
  const home = settings().url + (project ? paths.project(project.slug) : paths.projects);
  const bare = { id, at, alert, locale, project, bug: null, actor: null, comment: null, facts: [], url: home };
  if (alert.event === 'test') return { ...bare, title: t('test.title'), quote: t('test.text') };
  if (alert.event === 'summary') {
    const lines = alert.lines.map(({ event, bugNumber, className, count }) =>
      t('summary.line', {
        event: t(`events.${event}`),
        number: String(bugNumber),
        className: oneLine(className, MAX_LISTED_CLASS_LENGTH),
        count,
      }),
    );
    const more = alert.total - alert.lines.reduce((sum, { count }) => sum + count, 0);
    if (more > 0) lines.push(t('summary.more', { count: more }));
    return { ...bare, title: t('summary.title', { count: alert.total }), quote: lines.join('\n') };
  }

  const bug = project && (await findBugIfAny(project.id, alert.bugNumber));
  if (!bug) return null;
  const actor = alert.actorId
    ? await prisma().user.findUnique({ where: { id: alert.actorId }, select: { name: true, email: true } })
    : null;
  const comment =
    alert.event === 'bug.commented'
      ? (await prisma().comment.findUnique({ where: { id: alert.commentId } }))?.body
      : null;
  if (comment === undefined) return null;
  const headline = headlineOf(alert, actor?.name, locale);
  const facts: [string, string | null][] = [
    [t('facts.environment'), bug.environment],
    [t('facts.place'), placeOf(bug)],
    [t('facts.count'), bug.occurrenceCount.toLocaleString(locale)],
    [t('facts.suspect'), bug.blame && `${bug.blame.commit.slice(0, SHORT_HASH)}, ${bug.blame.authorName}`],
    [t('facts.assignee'), bug.assignee],
  ];
  return {
    ...{ ...bare, bug, actor, comment },
    title: oneLine(t('title', { headline, number: String(bug.number), className: bug.className }), MAX_TITLE_LENGTH),
    quote: shorten(comment ?? bug.message, MAX_QUOTE_LENGTH),
    facts: facts.flatMap(([label, value]) =>
      value ? [[label, oneLine(value, MAX_TITLE_LENGTH)] as [string, string]] : [],
    ),
    url: settings().url + paths.bug(project.slug, bug.number),
  };
}

function headlineOf(alert: Alert & Pick<Delivered, 'reason'>, who: string | undefined, locale: Locale): string {
  const t = textsIn(locale);
  switch (alert.event) {
    case 'bug.critical':
      return t('headlines.critical', { count: alert.count });
    case 'bug.spiked':
      return t('headlines.spiked', { count: alert.count, usual: alert.usual });
    case 'bug.threshold':
      return t('headlines.threshold', { count: alert.count, minutes: alert.minutes });
    case 'bug.assigned':
      return alert.reason ? t('headlines.assignedToYou') : t('headlines.assigned', { assignee: alert.assignee });
    case 'bug.commented':
      return t(alert.reason === 'mentioned' ? 'headlines.mentioned' : 'headlines.commented', {
        who: who ?? t('somebody'),
      });
    default:
      return t(`events.${alert.event}`);
  }
}
