import { createPool } from '@/src/db/pool';
import { INBOX_CHANNEL } from '@/src/intake/inbox-channel';

/** Notifications only save time: without one, as behind a transaction pooler, digest still looks this often. */
const POLL_MS = 1000;

/** Lets an idle digest sleep until intake commits a report. */
export class InboxBell {
  private readonly pool = createPool(1);
  private hangUp: (() => void) | undefined;
  private wake: (() => void) | undefined;
  private hasRung = false;

  async wait(): Promise<void> {
    if (!this.hangUp) await this.listen().catch(() => undefined);
    if (!this.hasRung) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, POLL_MS);
      });
      clearTimeout(timer);
    }
    this.hasRung = false;
  }

  ring(): void {
    this.hasRung = true;
    this.wake?.();
  }

  async close(): Promise<void> {
    this.hangUp?.();
    await this.pool.end();
  }

  private async listen(): Promise<void> {
    const connection = await this.pool.connect();
    const hangUp = (): void => {
      if (this.hangUp !== hangUp) return;
      this.hangUp = undefined;
      connection.release(true);
    };
    this.hangUp = hangUp;
    connection.on('error', hangUp).on('notification', () => {
      this.ring();
    });
    await connection.query(`LISTEN ${INBOX_CHANNEL}`);
    // Reports may have come while nobody listened.
    this.ring();
  }
}
