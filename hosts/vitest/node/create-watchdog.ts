import { setTimeout as sleep } from 'node:timers/promises';
import type { UserValue } from '../../../channel/events.ts';

/** How long a page may take to answer, once its story is over its time. */
const ANSWER_MS = 1000;

interface Watch {
  session: { send(method: string, params?: object): Promise<unknown> };
  timer?: NodeJS.Timeout;
}

/** Stops the script that blocks a page, as often as it takes for the page to answer. */
async function unblock({ session }: Watch): Promise<void> {
  const answer = session.send('Runtime.evaluate', { expression: '0' }).then(
    () => true,
    () => true,
  );
  // On a page that is not blocked, this would stop the next script, whichever that is.
  while (!(await Promise.race([answer, sleep(ANSWER_MS, false)])))
    await session.send('Runtime.terminateExecution').catch(() => {});
}

/**
 * The browser command behind `WATCHDOG_COMMAND`. A story in an endless loop also stops the timer
 * that would fail it, so only Vitest's process can step in.
 */
export function createWatchdog() {
  const watches = new WeakMap<object, Watch>();
  return async ({ page }: UserValue, milliseconds: number): Promise<void> => {
    // Only Chromium, through Playwright, can be told to stop a script.
    if (page?.context?.().browser()?.browserType().name() !== 'chromium') return;
    const watch: Watch = watches.get(page) ?? { session: await page.context().newCDPSession(page) };
    watches.set(page, watch);
    clearTimeout(watch.timer);
    if (milliseconds) watch.timer = setTimeout(unblock, milliseconds, watch).unref();
  };
}
