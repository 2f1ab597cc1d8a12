import { dirname } from 'node:path';
import type { UserConfig } from 'vite';
import { isFile, SCRIPT } from '../system/find-script.ts';
import type { Vite } from '../system/load-vite.ts';
import { toPosix } from '../system/paths.ts';
import { createResolver, type Lookups, type ResolveImport } from './create-resolver.ts';
import { findSource } from './find-source.ts';
import type { Link } from './module-table.ts';
import { resolveLookups } from './resolve-lookups.ts';
import { SourceFile } from './source-file.ts';
import { type Destination, SourceGraph } from './source-graph.ts';

/** Where a name is declared: in one of the project's files, or else in a package. */
export type Origin =
  { file: SourceFile; name: string; specifier?: undefined } | (Link & { file?: undefined });

const findAny = (path: string) => findSource(path) ?? (isFile(path) ? toPosix(path) : null);

function toOrigin(found: Destination<SourceFile> | undefined): Origin | undefined {
  if (!found?.module) return found?.link;
  const { module: file, name } = found;
  return file.values.has(name) || file.types.has(name) ? { file, name } : undefined;
}

/** The app's files as `SourceFile`s, each opened once. */
export class SourceTree {
  readonly resolve: ResolveImport;
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly graph = new SourceGraph<SourceFile>({
    open: (from, specifier) => this.openImport(from, specifier),
  });

  constructor(resolve: ResolveImport) {
    this.resolve = resolve;
  }

  /** With the project's aliases. */
  static async of(
    project: Lookups & { vite: Vite; viteRoot: string; viteConfig: UserConfig },
  ): Promise<SourceTree> {
    const { vite, viteRoot: root, viteConfig } = project;
    const config = await resolveLookups(vite, { root, resolve: viteConfig.resolve });
    return new SourceTree(createResolver(project, config, findAny));
  }

  open(path: string): SourceFile | undefined {
    if (!this.files.has(path)) this.files.set(path, SourceFile.open(path));
    return this.files.get(path);
  }

  /** The project's own script that an import means. */
  async openImport(from: SourceFile, specifier: string): Promise<SourceFile | undefined> {
    const path = await this.resolve(dirname(from.path), specifier);
    return path && SCRIPT.test(path) ? this.open(path) : undefined;
  }

  /** The origin of a name at the top level of a file. */
  async locate(file: SourceFile, name: string): Promise<Origin | undefined> {
    return toOrigin(await this.graph.locate(file, [name]));
  }

  /** The origin of an export of another module. */
  async follow(from: SourceFile, link: Link): Promise<Origin | undefined> {
    return toOrigin(await this.graph.follow(from, link));
  }
}
