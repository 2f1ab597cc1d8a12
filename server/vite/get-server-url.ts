import type { ViteDevServer } from 'vite';

/** Where this machine reaches a server that is listening. It ends with a slash. */
export function getServerUrl({ resolvedUrls }: ViteDevServer): string {
  const url = resolvedUrls?.local[0] ?? resolvedUrls?.network[0];
  if (!url) throw new Error('The server is not listening.');
  return url;
}
