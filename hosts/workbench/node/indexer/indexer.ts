import type { IndexEntry, IndexStatus, Problem, StoryIndex } from '../../protocol.ts';
import { SCRIPT } from '../project/find-script.ts';
import type { Project } from '../project/load-project.ts';
import { toImportPath } from '../project/paths.ts';
import { describeSource, findFiles, type StorySource } from '../project/story-sources.ts';
import { createEntries } from './create-entries.ts';
import { ModuleScope } from './module-scope.ts';
import { parseModule, readSource, SourceError } from './parse-module.ts';
import { type PreviewFile, readPreviewFile, UNREADABLE_SORT } from './read-preview-file.ts';
import { readStarExports } from './read-star-exports.ts';
import { readStoryFile } from './read-story-file.ts';
import { sortStories } from './sort-stories.ts';

export interface IndexResult {
  index: StoryIndex;
  status: IndexStatus;
  /** Every story file that was found. */
  files: string[];
  /** The files that could be read, by `importPath`. */
  loadable: Map<string, string>;
  notices: string[];
}

interface IndexedFile {
  /** A file that breaks keeps its last good entries, so that the selection survives a typo. */
  entries: IndexEntry[];
  unsupported: string[];
  /** The files that its `export *` statements lead to. */
  starFiles: Set<string>;
  problem?: Problem;
}

export type IndexerInput = Pick<Project, 'vite' | 'root' | 'sources' | 'previewFile'>;

const OTHER_FORMATS = /\.(mdx|vue|svelte)$/;
/** Matches of `*.stories.*` that a tool wrote, or that test the stories. */
const NOT_STORIES = /\.stories\.(d|test|spec)\.[^/]+$/;
const NO_PREVIEW: PreviewFile = { tags: [], notices: [] };

/** Lists a project's stories by parsing their files, and parses again only those that change. */
export class Indexer {
  /** The result of the latest `refresh`. */
  latest!: IndexResult;
  private readonly project: IndexerInput;
  private readonly indexed = new Map<string, IndexedFile>();
  private readonly stale = new Set<string>();
  /** Files that a search missed. A watcher takes one that is soon back for one that changed. */
  private readonly gone = new Set<string>();
  private found: Map<string, StorySource> | undefined;
  private preview: PreviewFile | undefined;

  constructor(project: IndexerInput) {
    this.project = project;
  }

  /** Notes a change on disk, and says whether it may have changed the index. */
  invalidate(file: string, event: 'add' | 'change' | 'unlink'): boolean {
    if (file === this.project.previewFile) {
      this.preview = undefined;
      for (const each of this.indexed.keys()) this.stale.add(each);
      return true;
    }
    const isKnown = this.indexed.has(file);
    const isAdded = this.gone.delete(file) ? event !== 'unlink' : event === 'add';
    const mayBeNew = isAdded && (SCRIPT.test(file) || OTHER_FORMATS.test(file));
    if (isKnown) this.stale.add(file);
    if (mayBeNew || (isKnown && event === 'unlink')) this.found = undefined;
    // A new file may be the one that an `export *` has been missing.
    const exporters = [...this.indexed].filter(
      ([, { starFiles, unsupported }]) => starFiles.has(file) || (mayBeNew && unsupported.length),
    );
    for (const [exporter] of exporters) this.stale.add(exporter);
    return isKnown || mayBeNew || exporters.length > 0;
  }

  /** Brings the index up to date. One call must end before the next starts. */
  async refresh(): Promise<IndexResult> {
    const preview = this.preview ?? (await this.readPreview());
    // Set before the search, so that a file added during it asks for another.
    const searches = !this.found;
    const found = this.found ?? new Map<string, StorySource>();
    this.found = found;
    if (searches)
      for (const [file, source] of await findFiles(this.project.sources)) found.set(file, source);

    const scripts = [...found].filter(([file]) => SCRIPT.test(file) && !NOT_STORIES.test(file));
    for (const file of this.indexed.keys()) {
      if (found.has(file)) continue;
      this.indexed.delete(file);
      this.gone.add(file);
    }
    const due = scripts.filter(([file]) => this.stale.delete(file) || !this.indexed.has(file));
    // In batches, so that few syntax trees are in memory at once.
    for (let start = 0; start < due.length; start += 64) {
      const batch = due.slice(start, start + 64);
      await Promise.all(batch.map(([file, source]) => this.readFile(file, source, preview)));
    }
    const files = scripts.map(([file]) => file);
    this.latest = this.collect(files, [...found.keys()], preview);
    return this.latest;
  }

  private async parse(file: string) {
    return parseModule(this.project.vite, file, readSource(file));
  }

  private async readPreview(): Promise<PreviewFile> {
    const file = this.project.previewFile;
    // A fault in this file is reported by the preview page, which runs it.
    const read = file && this.parse(file).then(readPreviewFile, () => undefined);
    this.preview = (await read) || NO_PREVIEW;
    return this.preview;
  }

  private async readFile(file: string, source: StorySource, preview: PreviewFile): Promise<void> {
    const { root } = this.project;
    const starFiles = new Set<string>();
    try {
      const [sign] = /[#?%]/.exec(toImportPath(root, file)) ?? [];
      if (sign) throw new Error(`Vite cannot load a path that has "${sign}" in it. Rename it.`);
      const scope = new ModuleScope(await this.parse(file));
      const stars = await readStarExports(file, scope, (each) => this.parse(each), starFiles);
      const csf = readStoryFile(scope, stars);
      const entries = createEntries(csf, { root, file, source, projectTags: preview.tags });
      this.indexed.set(file, { entries, unsupported: csf.unsupported, starFiles });
    } catch (error) {
      const frame = error instanceof SourceError ? error.frame : undefined;
      const problem = { file: toImportPath(root, file), message: (error as Error).message, frame };
      const { entries = [], unsupported = [] } = this.indexed.get(file) ?? {};
      this.indexed.set(file, { entries, unsupported, starFiles, problem });
    }
  }

  private collect(files: string[], allFound: string[], preview: PreviewFile): IndexResult {
    const { root, sources } = this.project;
    const byId = new Map<string, IndexEntry>();
    const problems: Problem[] = [];
    const loadable = new Map<string, string>();
    const empty: string[] = [];
    const unsupported = new Set(
      allFound
        .flatMap((file) => OTHER_FORMATS.exec(file)?.[0] ?? [])
        .map((ending) => (ending === '.mdx' ? 'MDX' : `a ${ending} story file`)),
    );
    for (const file of files) {
      const { entries, problem, unsupported: features } = this.indexed.get(file) as IndexedFile;
      if (problem) problems.push(problem);
      else loadable.set(toImportPath(root, file), file);
      if (!problem && !entries.length) empty.push(toImportPath(root, file));
      for (const feature of features) unsupported.add(feature);
      for (const entry of entries) {
        const first = byId.get(entry.id);
        if (first) problems.push(describeDuplicate(entry, first));
        else byId.set(entry.id, entry);
        if (entry.tags.includes('autodocs')) unsupported.add('the docs page of the `autodocs` tag');
      }
    }
    const notices = [
      ...preview.notices,
      ...empty.map((file) => `${file} has a meta but exports no story, so it is not listed.`),
      ...[...unsupported].map((what) => `${what} is not supported, and is left out.`),
    ];
    let entries = [...byId.values()];
    try {
      entries = sortStories(entries, preview.storySort);
    } catch {
      notices.push(UNREADABLE_SORT);
    }
    return {
      index: { v: 5, entries: Object.fromEntries(entries.map((entry) => [entry.id, entry])) },
      status: { searched: sources.map((source) => describeSource(root, source)), problems },
      files,
      loadable,
      notices,
    };
  }
}

const describeDuplicate = (entry: IndexEntry, first: IndexEntry): Problem => ({
  file: entry.importPath,
  message: `Duplicate story id "${entry.id}": ${entry.exportName} is left out, because ${first.exportName} in ${first.importPath} has that id. Change a title or an export name.`,
  partial: true,
});
