import { posix } from 'node:path';
import type { ViteDevServer } from 'vite';
import { climb, type GraphModule } from '../../../../../server/patches/keep-addresses.ts';
import type { Project } from '../../../../../server/project/read-project.ts';
import { isFile } from '../../../../../server/system/find-script.ts';
import { isProjectFile } from '../../../../../server/system/own-package.ts';
import { isInside, toRealPath } from '../../../../../server/system/paths.ts';
import { SETTINGS } from '../../../../vitest/node/changed/select-changed.ts';
import {
  createImportReader,
  type FileImports,
  type ImportReader,
} from '../../../../vitest/node/imports/create-import-reader.ts';
import { isRealImport } from '../../../../vitest/node/resident/list-inputs.ts';

export interface FileEdit {
  file: string;
  /** Whether the file came or went, which may change what another file's import means. */
  isAddOrRemove: boolean;
}

const LOCKFILE = /^(package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;

/**
 * Finds the story files that an edit reaches. It follows the imports as they are written, which needs
 * no run, and adds what a file's last run has loaded, such as the matches of a glob.
 */
export class EditReach {
  private readonly server: ViteDevServer;
  private readonly project: Project;
  private readonly reader: ImportReader;
  /** What every story's page loads. */
  private readonly shared: string[];
  private readonly loaded = new Map<string, Set<string>>();

  constructor(server: ViteDevServer, project: Project) {
    this.server = server;
    this.project = project;
    this.reader = createImportReader(project, server.config);
    this.shared = [project.previewFile ?? [], project.annotationFiles.filter(isProjectFile)].flat();
  }

  /** Whether Vitest or its plugins read this file only at their start. */
  isSetting(file: string): boolean {
    const name = posix.basename(file);
    return SETTINGS.test(name) || LOCKFILE.test(name);
  }

  /** Takes in an edit. Call it at once, and before `select`. */
  note({ file, isAddOrRemove }: FileEdit): void {
    this.reader.forget(isAddOrRemove ? undefined : file);
  }

  /** Adds to what a story file is known to load. */
  addLoaded(storyFile: string, inputs: string[], isNewRun: boolean): void {
    const known = (!isNewRun && this.loaded.get(storyFile)) || new Set<string>();
    const added = inputs.filter((file) => !known.has(file));
    for (const file of added) known.add(file);
    this.loaded.set(storyFile, known);
    this.watch(added);
  }

  hasLoaded(storyFile: string, file: string): boolean {
    return !!this.loaded.get(storyFile)?.has(file);
  }

  /** The packages that these story files or the preview import. */
  async listPackages(storyFiles: string[]): Promise<Set<string>> {
    const all = await this.follow([...this.shared, ...storyFiles]);
    this.watch([...all.keys()]);
    return new Set([...all.values()].flatMap(({ packages }) => packages));
  }

  /** Those of the story files that one of the edits reaches. */
  async select(storyFiles: string[], edits: FileEdit[]): Promise<string[]> {
    const isForAll = ({ file }: FileEdit) =>
      this.isSetting(file) || this.listStaticDirs().some((dir) => isInside(dir, file));
    if (edits.some(isForAll)) return storyFiles;
    const all = await this.follow([...this.shared, ...storyFiles]);
    const importers = new Map<string, string[]>();
    for (const [importer, { files }] of all)
      for (const file of files) importers.set(file, [...(importers.get(file) ?? []), importer]);
    const reached = new Set(edits.flatMap(({ file }) => [file, ...this.listStylesheets(file)]));
    const moved = edits.filter(({ isAddOrRemove }) => isAddOrRemove);
    const hasMoved = (start: string) => moved.some(({ file }) => file.startsWith(start));
    for (const [file, { searched }] of all) if (searched.some(hasMoved)) reached.add(file);
    for (const file of reached) for (const each of importers.get(file) ?? []) reached.add(each);
    if (this.shared.some((file) => reached.has(toRealPath(file)))) return storyFiles;
    return storyFiles.filter(
      (story) =>
        reached.has(toRealPath(story)) || edits.some(({ file }) => this.hasLoaded(story, file)),
    );
  }

  private listStaticDirs(): string[] {
    const { publicDir } = this.server.config;
    return [...this.project.staticDirs.map(({ from }) => from), ...(publicDir ? [publicDir] : [])];
  }

  /** The stylesheets that the workbench has compiled with this file in them. */
  private listStylesheets(file: string): string[] {
    const { isCSSRequest } = this.project.vite;
    const follows = (from: GraphModule, to: GraphModule) =>
      isCSSRequest(to.file ?? '') && isRealImport(to.file ?? '', from.file ?? '', isCSSRequest);
    const modules = this.server.moduleGraph.getModulesByFile(file) ?? [];
    return [...climb(modules, follows)].flatMap((each) => each.file ?? []);
  }

  /** Outside its root, Vite watches only what the workbench has loaded. */
  private watch(files: string[]): void {
    const outside = files.filter((file) => !isInside(this.project.viteRoot, file));
    if (outside.length) this.server.watcher.add(outside.filter(isFile));
  }

  /** These files and all that they import, each with its imports. */
  private async follow(starts: string[]) {
    const all = new Map<string, FileImports>();
    const queue = new Set(starts.map(toRealPath));
    for (const file of queue) {
      const imports = await this.reader.readImports(file);
      all.set(file, imports);
      for (const each of imports.files) queue.add(each);
    }
    return all;
  }
}
