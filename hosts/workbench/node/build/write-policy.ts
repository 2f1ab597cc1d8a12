import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import type { Plugin, UserConfig } from 'vite';
import type { Change } from '../../../../server/patches/write-guard.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { isInPackage, isInside, toPosix, toRealPath } from '../../../../server/system/paths.ts';
import { isWorkPath } from './folder-lock.ts';

/** Where apps are built to when their config does not say. */
const USUAL_OUTPUTS = ['dist', 'build', 'out', '.output', '.next', 'storybook-static'];

/** SvelteKit's plugin brings these up to date at each start. */
const GENERATED = /\/\.svelte-kit\/(generated|types)\//;

function listOutputs({ build, environments = {} }: UserConfig): string[] {
  return [build, ...Object.values(environments).map((each) => each.build)]
    .flatMap((each) => {
      const output = each?.rolldownOptions?.output ?? each?.rollupOptions?.output;
      return [each?.outDir, ...[output ?? []].flat().map(({ dir }) => dir)];
    })
    .filter((dir) => dir !== undefined);
}

/**
 * Says what a build may change. Its draft, caches and the system's scratch folder are always
 * open. While stories compile, a plugin may also write sources that they import, such as a route
 * tree, but nothing where the app is built to.
 */
export class WritePolicy {
  readonly outDir: string;
  private readonly scratch = [toPosix(tmpdir()), toRealPath(toPosix(tmpdir()))];
  private projectDirs: string[];
  private appOutputs: string[];
  private isCompiled = false;
  private isPublishing = false;
  private statsDir: string | undefined;
  /** What plugins have written, and so may remove again. */
  private readonly written = new Set<string>();

  constructor(cwd: string, outDir: string) {
    this.outDir = outDir;
    this.projectDirs = [toRealPath(toPosix(cwd))];
    this.appOutputs = USUAL_OUTPUTS.map((dir) => `${this.projectDirs[0]}/${dir}`);
  }

  /** Learns where the project's app is built to. */
  read({ vite, root, viteRoot, viteConfig }: Project): void {
    const ownRoot = resolve(viteRoot, viteConfig.root ?? '.');
    const outputs = [...USUAL_OUTPUTS, ...listOutputs(viteConfig)];
    this.projectDirs = [root, toPosix(vite.searchForWorkspaceRoot(viteRoot))];
    this.appOutputs = outputs.flatMap((dir) =>
      [root, viteRoot, ownRoot].map((base) => toPosix(resolve(base, dir))),
    );
  }

  /** Follows the stage of one attempt to bundle. */
  createPlugin(): Plugin {
    this.isCompiled = false;
    const finish = () => {
      this.isCompiled = true;
    };
    return {
      name: 'previewkit:write-policy',
      enforce: 'pre',
      buildEnd: { order: 'pre', handler: finish },
    };
  }

  /**
   * Opens the whole output folder, once the plugins are done. It may hold files of the user's.
   * @param statsDir Another folder that the command was told to write to.
   */
  allowPublishing(statsDir?: string): void {
    this.statsDir = statsDir;
    this.isPublishing = true;
  }

  readonly isAllowed = (path: string, change: Change): boolean => {
    const outDir = [this.outDir, toRealPath(this.outDir)].find((dir) => isInside(dir, path));
    if (outDir)
      return this.isPublishing || isWorkPath(path.slice(outDir.length + 1)) || !existsSync(outDir);
    if (
      this.statsDir &&
      [this.statsDir, toRealPath(this.statsDir)].some((dir) => isInside(dir, path))
    )
      return true;
    if (isInPackage(`${path}/`) || GENERATED.test(path)) return true;
    if (this.appOutputs.some((dir) => isInside(dir, path))) return false;
    const isInProject = this.projectDirs.some((dir) => isInside(dir, path));
    if (!isInProject && this.scratch.some((dir) => isInside(dir, path))) return true;
    if (change === 'remove') return this.written.has(path);
    if (!this.isCompiled) this.written.add(path);
    return !this.isCompiled;
  };
}
