import { dirname } from 'node:path';
import type { UserConfig } from 'vite';
import { isFile, SCRIPT } from '../system/find-script.ts';
import type { Vite } from '../system/load-vite.ts';
import { toPosix } from '../system/paths.ts';
import { createResolver, type Lookups, type ResolveImport } from './create-resolver.ts';
import { findSource } from './find-source.ts';
import { SourceFile } from './source-file.ts';
import type { Link } from './source-module.ts';

/** Where a name is declared: in one of the project's files, or else in a package. */
export type Origin =
  { file: SourceFile; name: string; specifier?: undefined } | (Link & { file?: undefined });

const findAny = (path: string) => findSource(path) ?? (isFile(path) ? toPosix(path) : null);

/** Follows names through the app's imports, without running any of it. */
export class SourceTree {
  readonly resolve: ResolveImport;
  private readonly files = new Map<string, SourceFile | undefined>();

  constructor(resolve: ResolveImport) {
    this.resolve = resolve;
  }

  /** With the project's aliases. */
  static async of(
    project: Lookups & { vite: Vite; viteRoot: string; viteConfig: UserConfig },
  ): Promise<SourceTree> {
    const { vite, viteRoot: root, viteConfig } = project;
    const config = await vite.resolveConfig(
      { configFile: false, root, logLevel: 'silent', resolve: viteConfig.resolve },
      'serve',
    );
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
  async locate(
    file: SourceFile,
    name: string,
    seen = new Set<string>(),
  ): Promise<Origin | undefined> {
    const link = file.imports.get(name);
    if (link) return this.follow(file, link, seen);
    return file.values.has(name) || file.types.has(name) ? { file, name } : undefined;
  }

  async follow(
    from: SourceFile,
    link: Link,
    seen = new Set<string>(),
  ): Promise<Origin | undefined> {
    const file = await this.openImport(from, link.specifier);
    if (!file) return link;
    const key = `${file.path}\n${link.name}`;
    if (seen.has(key)) return undefined;
    seen.add(key);
    const exported = file.exports.get(link.name);
    if (typeof exported === 'string') return this.locate(file, exported, seen);
    if (exported) return this.follow(file, exported, seen);
    for (const specifier of file.starExports) {
      const found = await this.follow(file, { specifier, name: link.name }, seen);
      if (found?.file) return found;
    }
    return undefined;
  }
}
