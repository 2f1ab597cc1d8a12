import {
  canOpenInEditor,
  SOURCE_CHANGED,
  setDevServer,
} from '../../../addons/api/source/dev-server.ts';
import type { ViteMeta } from '../after-hot-update.ts';

/** On a Vite dev server without our plugin, the page reads the source maps itself. */
export function offerPlainVite(): void {
  // Spelled out, so that a bundler drops all of this from a build.
  if ((import.meta as ViteMeta).hot) {
    // A page from a backend's own server cannot call Vite's.
    if (canOpenInEditor() || !import.meta.url.startsWith(`${location.origin}/`)) return;
    const scripts = new Set<string>();
    new PerformanceObserver((list) => {
      for (const { name } of list.getEntries()) if (/[?&]t=\d{13}/.test(name)) scripts.add(name);
    }).observe({ type: 'resource', buffered: true });
    setDevServer(async () => (await import('./answer-in-page.ts')).answerInPage(scripts));
    (import.meta as ViteMeta).hot?.on('vite:afterUpdate', () =>
      dispatchEvent(new Event(SOURCE_CHANGED)),
    );
  }
}
