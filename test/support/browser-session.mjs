import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { browserName, launchBrowser } from '../../scripts/browser.mjs';
import { useWebKit } from './webkit/use-webkit.mjs';

/** For an element or a page, which may have to come from a cold dev server on a busy machine. */
const WAIT_MS = 60_000;

/** A request to close can be lost on a page that is reloading. That page goes with the browser. */
const close = (context) => Promise.race([context.close(), sleep(5000, undefined, { ref: false })]);

/** One browser for a test file. The result opens a page that closes with the running test. */
export function useBrowser(extraArgs) {
  if (browserName === 'webkit') return useWebKit();
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser(extraArgs);
  });
  afterAll(() => browser?.close());

  /** `problems` collects the page's warnings, errors and uncaught exceptions. */
  return async function open(url, options) {
    const context = await browser.newContext({
      viewport: { width: 1200, height: 800 },
      ...options,
    });
    onTestFinished(() => close(context));
    context.setDefaultTimeout(WAIT_MS);
    const problems = [];
    context.on(
      'console',
      (message) => /warning|error/.test(message.type()) && problems.push(message.text()),
    );
    context.on('weberror', (event) => problems.push(String(event.error())));
    const page = await context.newPage();
    if (url) await page.goto(url);
    return { page, context, problems };
  };
}
