import type { ViteDevServer } from 'vite';
import { brokenAssumption } from './broken-assumption.ts';

/**
 * Has Vite call `restart` where it would restart itself, as for a `.env` file. Its own restart keeps
 * the config that it was given, and loses a port that the system chose. It has no hook for this.
 */
export function takeOverRestart(server: ViteDevServer, restart: () => void): void {
  if (!Object.getOwnPropertyDescriptor(server, 'restart')?.writable)
    throw brokenAssumption('Vite', 'its server has no restart() to replace');
  server.restart = async () => restart();
}
