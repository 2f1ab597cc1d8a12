import { spawn } from 'node:child_process';

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

/** Tries the user's browser. The address is printed too, so a failure needs no message. */
export function openInBrowser(url: string): void {
  const { BROWSER, CI } = process.env;
  if (CI || BROWSER?.toLowerCase() === 'none') return;
  spawn(OPENERS[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}
