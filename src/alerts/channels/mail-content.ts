import { escapeMarkup, oneLine } from '@/src/report/text';
import { textsIn, type Notice } from '../notice';

const MAX_SUBJECT_LENGTH = 200;

export function mailContent(notice: Notice, unsubscribeLink: string): { subject: string; text: string; html: string } {
  const footer = footerOf(notice, unsubscribeLink);
  return { subject: subjectOf(notice), text: asText(notice, footer), html: asHtml(notice, footer) };
}

function subjectOf({ project, bug, title, comment }: Notice): string {
  const parts = [project && `[${project.name}]`, title, !comment && bug?.message && `– ${bug.message}`];
  // A mail program would take `=?` for the start of an encoded word.
  return oneLine(parts.filter(Boolean).join(' '), MAX_SUBJECT_LENGTH).replaceAll('=?', '= ?');
}

const OWN_WORDS = ['blamed', 'assigned', 'mentioned', 'everyBug', 'subscribed', 'listed', 'summary', 'test'] as const;

interface Footer {
  why: string;
  label: string;
  link: string;
}

function footerOf({ alert, locale }: Notice, link: string): Footer {
  const t = textsIn(locale);
  const cause = alert.reason ?? (alert.event === 'test' || alert.event === 'summary' ? alert.event : 'listed');
  const why = OWN_WORDS.find((each) => each === cause) ?? 'involved';
  return { why: t(`why.${why}`), label: t('unsubscribe'), link };
}

function asText({ title, quote, facts, url }: Notice, { why, label, link }: Footer): string {
  const lines = facts.map(([name, value]) => `${name}: ${value}`).join('\n');
  // Marked as a quotation, a client's text cannot pass for Marrow's own.
  const quoted = quote && quote.replace(/^/gm, '> ');
  return `${[title, quoted, lines, url, `-- \n${why}\n${label}: ${link}`].filter(Boolean).join('\n\n')}\n`;
}

// Mail programs drop style sheets, and some the body's own style.
const MUTED = 'color:#62656b';
const STYLES = {
  page: 'max-width:640px;padding:8px;font:14px/1.5 system-ui,sans-serif;color:#1c1d1f;background:#fff;word-break:break-word',
  project: `margin:0;${MUTED}`,
  title: 'margin:0 0 14px;font-size:18px;line-height:1.35',
  quote: 'margin:0 0 14px;padding:12px;border-radius:6px;background:#f3f3f1;white-space:pre-wrap',
  code: 'font:13px/1.5 ui-monospace,Menlo,Consolas,monospace',
  facts: 'border-collapse:collapse;font:inherit',
  label: `padding:2px 16px 2px 0;vertical-align:top;word-break:normal;${MUTED}`,
  button: 'display:inline-block;padding:8px 14px;border-radius:6px;background:#0b7268;color:#fff;text-decoration:none',
  footer: `padding-top:12px;border-top:1px solid #e4e4e1;font-size:12px;${MUTED}`,
};

function asHtml({ project, bug, comment, title, quote, facts, url, locale }: Notice, footer: Footer): string {
  const e = escapeMarkup;
  const quotesMessage = bug !== null && comment === null;
  const rows = facts.map(([name, value]) => `<tr><td style="${STYLES.label}">${e(name)}</td><td>${e(value)}</td></tr>`);
  const parts = [
    project && `<p style="${STYLES.project}">${e(project.name)}</p>`,
    `<h1 style="${STYLES.title}">${e(title)}</h1>`,
    quote && `<div style="${STYLES.quote};${quotesMessage ? STYLES.code : ''}">${e(quote)}</div>`,
    rows.length > 0 && `<table style="${STYLES.facts}">${rows.join('')}</table>`,
    `<p><a href="${e(url)}" style="${STYLES.button}">${e(textsIn(locale)('open'))}</a></p>`,
    `<p style="${STYLES.footer}">${e(footer.why)} <a href="${e(footer.link)}" style="${MUTED}">${e(footer.label)}</a></p>`,
  ];
  return `<!doctype html>
<html lang="${locale}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width"></head>
<body><div style="${STYLES.page}">
${parts.filter(Boolean).join('\n')}
</div></body></html>`;
}
