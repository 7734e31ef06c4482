import { settings } from '@/src/config/settings';
import { errorMessage } from '@/src/config/start-error';
import { OutboundError, QUOTED_CHARACTERS, REQUEST_TIMEOUT_MS } from '@/src/outbound/request';
import { oneLine } from '@/src/report/text';
import { paths } from '@/src/web/paths';
import type { Notice } from '../notice';
import { mailContent } from './mail-content';

export async function sendMail(to: string, notice: Notice, unsubscribeToken: string): Promise<void> {
  const { mail, url } = settings();
  if (!mail) throw new OutboundError('Mail is off. Set MARROW_SMTP_URL.', { passing: false });
  const { hostname } = new URL(url);
  const { project, bug } = notice;
  const { createTransport } = await import('nodemailer');
  const timeouts = {
    connectionTimeout: REQUEST_TIMEOUT_MS,
    greetingTimeout: REQUEST_TIMEOUT_MS,
    socketTimeout: 3 * REQUEST_TIMEOUT_MS,
  };
  try {
    await createTransport({ url: mail.url, ...timeouts }).sendMail({
      from: mail.from ?? { name: 'Marrow', address: `marrow@${hostname}` },
      to: { name: '', address: to },
      ...mailContent(notice, url + paths.unsubscribe(unsubscribeToken)),
      messageId: `<${notice.id}@${hostname}>`,
      // Mail programs then show a bug's mails as one thread.
      references: project && bug ? `<bug.${project.id}.${bug.number}@${hostname}>` : undefined,
      headers: {
        'Auto-Submitted': 'auto-generated',
        'List-Unsubscribe': { prepared: true, value: `<${url}${paths.unsubscribeAtOnce(unsubscribeToken)}>` },
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      },
    });
  } catch (error) {
    // In SMTP it is 4xx that passes, and 5xx that is final.
    const { responseCode = 0 } = error as { responseCode?: number };
    throw new OutboundError(oneLine(errorMessage(error), QUOTED_CHARACTERS), { passing: responseCode < 500 });
  }
}
