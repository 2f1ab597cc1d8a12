import { existsSync } from 'node:fs';
import type { ResolvedConfig, ViteDevServer } from 'vite';
import { once } from '../../logger/once.ts';
import type { PropReader } from '../project/framework.ts';
import type { Project } from '../project/read-project.ts';
import { isInside } from '../system/paths.ts';
import type { DocgenService } from './docgen-service.ts';

/** The service of one Vite server or build. None of its code loads before the first `get`. */
export class LazyDocgen {
  config!: ResolvedConfig;
  server: ViteDevServer | undefined;
  private readonly project: Project;
  private readonly watched = new Set<string>();
  private reader: Promise<PropReader> | undefined;
  private service: Promise<DocgenService> | undefined;

  constructor(project: Project) {
    this.project = project;
  }

  get(): Promise<DocgenService> {
    this.service ??= this.create();
    return this.service;
  }

  async close(): Promise<void> {
    await (await this.reader)?.close();
  }

  private async create(): Promise<DocgenService> {
    const { project, config } = this;
    const { DocgenService } = await import('./docgen-service.ts');
    const { createResolver } = await import('../source/create-resolver.ts');
    const { findComponentSource } = await import('./find-component-source.ts');
    const resolve = createResolver(project, config, findComponentSource);
    this.reader = project.framework.propTypes?.createReader({
      cacheDir: `${config.cacheDir}/docgen`,
      resolve,
      // For the whole process, since each attempt of a build has a reader of its own.
      warn: once.warn,
      watch: (files) => this.watch(files),
    });
    return new DocgenService(project.vite, resolve, await this.reader);
  }

  /** Vite watches a file outside its root only once it is imported, and a file of types never is. */
  private watch(files: string[]): void {
    for (const file of files) {
      if (!this.server || this.watched.has(file) || isInside(this.config.root, file)) continue;
      this.watched.add(file);
      if (existsSync(file)) this.server.watcher.add(file);
    }
  }
}
