import type { ServerResponse } from 'node:http';
import type { Page } from 'playwright';
import type { ViteDevServer } from 'vite';
import { getClient } from '../../../../server/system/get-client.ts';
import { PREVIEW_PAGE } from '../../../../server/vite/pages.ts';
import { REGISTER_ENTRY } from '../serve-tests-plugin.ts';

/** Vitest's own frame loads these before it can have outdated scripts dropped. */
const OF_TESTER = /\/node_modules\/@?vitest\/(?!spy\/)|^\0@?vitest\//;

const keeping = new WeakSet<ViteDevServer>();
/** The server's version when each tab last asked. */
const versions = new WeakMap<Page, number>();

/** It changes whenever Vite outdates a module: for an edit, or for a package that it found late. */
function readVersion(server: ViteDevServer): number {
  let latest = 0;
  for (const module of getClient(server).moduleGraph.idToModuleMap.values())
    latest = Math.max(latest, module.lastInvalidationTimestamp, module.lastHMRTimestamp);
  return latest;
}

function isKept(server: ViteDevServer, url: string | undefined, etag: unknown): boolean {
  if (url === `/${PREVIEW_PAGE}`) return true;
  const id = getClient(server).moduleGraph.getModuleByEtag?.(String(etag))?.id;
  return !!id && id !== REGISTER_ENTRY && !OF_TESTER.test(id);
}

function allowKeeping(server: ViteDevServer): void {
  keeping.add(server);
  server.httpServer?.prependListener('request', ({ url, headers }, response: ServerResponse) => {
    // At the last moment, since Vite and Vitest both set this header. A fault is not kept.
    response.writeHead = new Proxy(response.writeHead, {
      apply(writeHead, self, args) {
        const [status] = args;
        const etag = status === 304 ? headers['if-none-match'] : response.getHeader('etag');
        if ((status === 200 || status === 304) && isKept(server, url, etag))
          response.setHeader('cache-control', 'max-age=86400');
        return Reflect.apply(writeHead, self, args);
      },
    });
  });
}

async function emptyCaches(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send('Network.clearBrowserCache');
  // The tab has a cache of its own, in memory, which only this empties.
  await session.send('Network.enable');
  await session.send('Network.setCacheDisabled', { cacheDisabled: true });
  await session.detach();
}

/**
 * Lets a tab keep the modules that Vite has compiled, where each file's page would ask for them
 * again. Call it before each new page, since it also drops what is outdated. It is only for a browser
 * that ends with the server.
 */
export async function keepScripts(server: ViteDevServer, page: Page): Promise<void> {
  if (!keeping.has(server)) allowKeeping(server);
  const [before = 0, now] = [versions.get(page), readVersion(server)];
  versions.set(page, now);
  if (before !== now) await emptyCaches(page);
}
