import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { Browser, type LaunchOptions } from '../../../server/browser/browser.ts';

const HOST = 'localhost:6006';

/** The address of every site, whatever port serves it. A story may show it, or log it. */
export const ORIGIN = `http://${HOST}`;

/** A browser in which `ORIGIN` leads to one site. */
export interface SiteBrowser {
  browser: Browser;
  /** Sets the site, once it is built. */
  serve(dir: string): void;
  close(): Promise<void>;
}

export async function openSiteBrowser(options: Omit<LaunchOptions, 'flags'>): Promise<SiteBrowser> {
  const server = createServer();
  const serve = (dir: string) =>
    void server.on('request', sirv(dir, { dotfiles: true, maxAge: 86_400, immutable: true }));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const stopServer = () => void server.close().closeAllConnections();
  const { port } = server.address() as AddressInfo;
  const flags = [`--host-resolver-rules=MAP ${HOST} 127.0.0.1:${port}`];
  try {
    const browser = await Browser.launch({ ...options, flags });
    return { browser, serve, close: () => browser.close().finally(stopServer) };
  } catch (error) {
    stopServer();
    throw error;
  }
}
