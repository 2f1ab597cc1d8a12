import { setTimeout as sleep } from 'node:timers/promises';
import type { CDPSession, Page } from 'playwright';
import { isChromium } from './is-chromium.ts';

/** The pause between two questions to a page, and between two tries to stop its script. */
const PAUSE_MS = 1000;

interface Watch {
  session: CDPSession;
  /** How long a script may block the page. With 0, it may do so for ever. */
  limit: number;
}

const pause = (milliseconds: number) => sleep(milliseconds, undefined, { ref: false });

/** Asks a page whether it is there until it has closed, and stops a script that blocks it too long. */
async function keepWatch(watch: Watch): Promise<void> {
  const { session } = watch;
  let isOpen = true;
  while (isOpen) {
    const askedAt = performance.now();
    const answer = session.send('Runtime.evaluate', { expression: '0' }).then(
      () => true,
      ({ message }) => {
        isOpen = !message.includes('closed');
        return true;
      },
    );
    while (!(await Promise.race([answer, pause(PAUSE_MS)]))) {
      // On a page that is not blocked, this would stop the next script, whichever that is.
      if (watch.limit && performance.now() - askedAt > watch.limit)
        await session.send('Runtime.terminateExecution').catch(() => {});
    }
    await pause(PAUSE_MS);
  }
}

/**
 * The browser command behind `WATCHDOG_COMMAND`. A story in an endless loop also stops the timer
 * that would fail it, so only Vitest's process can step in.
 */
export function createWatchdog() {
  const watches = new WeakMap<Page, Watch>();
  return async ({ page }: { page?: Page }, limit: number): Promise<void> => {
    if (!isChromium(page)) return;
    const known = watches.get(page);
    if (known) known.limit = limit;
    else {
      const watch = { session: await page.context().newCDPSession(page), limit };
      watches.set(page, watch);
      void keepWatch(watch);
    }
  };
}
