import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { posix, relative } from 'node:path';
import type { ViteDevServer } from 'vite';
import type { Project } from '../../../../../server/project/read-project.ts';
import { toPosix } from '../../../../../server/system/paths.ts';
import { ResidentProcess } from '../../../../vitest/node/resident/resident-process.ts';

/** Keeps one process of Vitest's, and replaces it when it cannot do the next run. */
export class WarmVitest {
  private readonly server: ViteDevServer;
  private readonly project: Project;
  private process: ResidentProcess | undefined;
  /** The story files and packages that there were at its start. */
  private known = new Set<string>();
  private isRetired = false;

  constructor(server: ViteDevServer, project: Project) {
    this.server = server;
    this.project = project;
  }

  /**
   * Vitest lists files, and Vite bundles packages, only at the start.
   * @param needs The project's story files, and the packages that they import.
   * @param onStart Hears that a new process is needed.
   */
  async get(needs: string[], signal: AbortSignal, onStart: () => void): Promise<ResidentProcess> {
    const isFit = !this.isRetired && needs.every((each) => this.known.has(each));
    if (this.process?.isUsable && isFit) return this.process;
    onStart();
    await this.end();
    signal.throwIfAborted();
    const { root, configDir } = this.project;
    const { port } = (this.server.httpServer?.address() ?? {}) as Partial<AddressInfo>;
    const started = new ResidentProcess(root, {
      configDir: existsSync(configDir) ? relative(root, configDir) || '.' : undefined,
      cacheDir: posix.join(toPosix(this.server.config.cacheDir), `tests-${port}`),
    });
    this.process = started;
    this.known = new Set(needs);
    this.isRetired = false;
    await started.started;
    return started;
  }

  /** Lets the process end its run, but gives it no other. */
  retire(): void {
    this.isRetired = true;
  }

  async end(): Promise<void> {
    await this.process?.end();
  }
}
