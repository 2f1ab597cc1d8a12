import type { ViteDevServer } from 'vite';
import type { Problem } from '../../../../stories/protocol/catalog.ts';

/**
 * Vite 8 remembers that a stylesheet's `@import` was missing, also once the file is there. So after
 * such a problem, the next new stylesheet restarts the server. Returns the function that takes problems.
 */
export function awaitStylesheet(
  server: ViteDevServer,
  isStylesheet: (file: string) => boolean,
): (problem: Problem | null) => void {
  let isMissing = false;
  server.watcher.on('add', (file) => {
    if (isMissing && isStylesheet(file)) void server.restart();
  });
  return (problem) => {
    isMissing ||= !!problem && isStylesheet(problem.file) && problem.message.includes('ENOENT');
  };
}
