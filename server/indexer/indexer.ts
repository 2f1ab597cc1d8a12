import { extname } from 'node:path';
import type {
  IndexEntry,
  IndexStatus,
  Problem,
  StoryIndex,
} from '../../stories/protocol/catalog.ts';
import { BLOCKS_IMPORT } from '../mdx/mdx-tree.ts';
import { type MdxFile, readMdxFile } from '../mdx/read-mdx-file.ts';
import type { Project } from '../project/read-project.ts';
import { describeSource, findFiles, type StorySource } from '../project/story-sources.ts';
import {
  describeIgnored,
  type IgnoredSetting,
  type Unsupported,
} from '../project/unsupported-settings.ts';
import { readSource } from '../source/read-source.ts';
import { SourceError } from '../source/source-error.ts';
import { readModule } from '../source/source-module.ts';
import { SCRIPT } from '../system/find-script.ts';
import { toImportPath } from '../system/paths.ts';
import { readText } from '../system/read-text.ts';
import { createAutodocsEntry, createMdxEntry, type DocumentedFile } from './create-docs-entries.ts';
import { createEntries } from './create-entries.ts';
import { listIgnoredParameters } from './find-unsupported-parameters.ts';
import type { KeptReadings } from './kept-readings.ts';
import { mergeEntries } from './merge-entries.ts';
import { type PreviewFile, readPreviewFile, UNREADABLE_SORT } from './read-preview-file.ts';
import { readStarExports } from './read-star-exports.ts';
import { readStoryFile, type StoryFile } from './read-story-file.ts';
import { type StorySort, sortStories } from './sort-stories.ts';

export interface IndexResult {
  index: StoryIndex;
  status: IndexStatus;
  /** Every story file and MDX page that was found. */
  files: string[];
  /** The files that could be read, by `importPath`. */
  loadable: Map<string, string>;
  hasDocs: boolean;
  /** The parameters that have no effect. `notices` names them too. */
  ignoredParameters: IgnoredSetting[];
  notices: string[];
}

interface IndexedFile {
  /** A file that breaks keeps its last good entries, so that the selection survives a typo. */
  entries: IndexEntry[];
  csf?: DocumentedFile;
  /** The entry of an MDX file also depends on the story files, so it is made anew each time. */
  mdx?: MdxFile;
  /** An MDX file that is a template, or that belongs to the app. */
  isNoPage?: boolean;
  unsupported: string[];
  idleParameters?: Unsupported[];
  /** The files that its `export *` statements lead to. */
  starFiles: Set<string>;
  problem?: Problem;
}

export type IndexerInput = Pick<Project, 'vite' | 'root' | 'sources' | 'previewFile'> &
  Partial<Pick<Project, 'docs' | 'mdxOptions' | 'skipsAutodocs' | 'storybook' | 'storySorts'>> & {
    framework?: Pick<Project['framework'], 'storyFiles'>;
  };

const OTHER_FORMATS = /\.(stories\.mdx|vue|svelte)$/;
const MDX_PAGE = /(?<!\.stories)\.mdx$/;
/** Matches of `*.stories.*` that a tool wrote, or that test the stories. */
const NOT_STORIES = /\.stories\.(d|test|spec)\.[^/]+$/;
/** Vite and its plugins know these endings only in small letters. */
const IN_CAPITALS = /\.(?=\w*[A-Z])([mM][dD][xX]|[cmCM]?[jtJT][sS][xX]?)$/;
const NO_PREVIEW: PreviewFile = { tags: [], idleParameters: [], notices: [] };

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
  /** Only for the first `refresh`. A later one reads what has just changed. */
  private kept: KeptReadings | undefined;

  constructor(project: IndexerInput, kept?: KeptReadings) {
    this.project = project;
    this.kept = kept;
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
    const mayBeNew =
      isAdded && [SCRIPT, MDX_PAGE, OTHER_FORMATS, IN_CAPITALS].some((kind) => kind.test(file));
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

    const sources = [...found].filter(([file]) => MDX_PAGE.test(file) || this.isStoryFile(file));
    for (const file of this.indexed.keys()) {
      if (found.has(file)) continue;
      this.indexed.delete(file);
      this.gone.add(file);
    }
    const due = sources.filter(([file]) => this.stale.delete(file) || !this.indexed.has(file));
    // In batches, so that few syntax trees are in memory at once.
    for (let start = 0; start < due.length; start += 64) {
      const batch = due.slice(start, start + 64);
      await Promise.all(batch.map(([file, source]) => this.readFile(file, source, preview)));
    }
    this.kept?.save();
    this.kept = undefined;
    const used = sources.filter(([file]) => !this.indexed.get(file)?.isNoPage);
    this.latest = this.collect(new Map(used), [...found.keys()], preview);
    return this.latest;
  }

  private isStoryFile(file: string): boolean {
    if (SCRIPT.test(file)) return !NOT_STORIES.test(file);
    return !!this.project.framework?.storyFiles?.test(file);
  }

  private async readPreview(): Promise<PreviewFile> {
    const { vite, previewFile: file } = this.project;
    // A fault in this file is reported by the preview page, which runs it.
    const read =
      file &&
      readModule(vite, file).then(
        (module) => readPreviewFile(vite, module),
        () => undefined,
      );
    const preview = (await read) || NO_PREVIEW;
    const tags = this.autodocs === true ? [...preview.tags, 'autodocs'] : preview.tags;
    this.preview = { ...preview, tags };
    return this.preview;
  }

  /** Storybook 9 dropped this setting. */
  private get autodocs() {
    const { storybook, docs, skipsAutodocs } = this.project;
    if (skipsAutodocs) return false;
    return storybook && storybook.major >= 9 ? undefined : docs?.autodocs;
  }

  private get docsName(): string {
    return this.project.docs?.defaultName ?? 'Docs';
  }

  private async parseMdx(file: string, text: string): Promise<MdxFile> {
    const { mdxOptions = {} } = this.project;
    // The project's plugins may add to the syntax.
    const kept = Object.keys(mdxOptions).length ? undefined : this.kept;
    const known = kept?.get(file, text)?.mdx;
    if (known) return known;
    const mdx = await readMdxFile(file, text, mdxOptions);
    kept?.set(file, text, { mdx });
    return mdx;
  }

  private async parseStories(file: string, starFiles: Set<string>): Promise<StoryFile> {
    const { vite } = this.project;
    const text = readSource(file);
    const known = this.kept?.get(file, text)?.csf;
    if (known) return known;
    const module = await readModule(vite, file, text);
    const stars = await readStarExports(vite, module, starFiles);
    const csf = readStoryFile(module.scope, stars);
    // Storybook's index names no component for a file of tags, which the project's compiler reads.
    if (module.tags) {
      const unsupported = [...csf.unsupported, ...module.tags.unsupported];
      return { ...csf, componentImport: undefined, unsupported };
    }
    if (!starFiles.size && !stars.unresolved.length) this.kept?.set(file, text, { csf });
    return csf;
  }

  private async readMdx(file: string, source: StorySource): Promise<IndexedFile> {
    const text = readText(file).text;
    // By its text, because an app's own MDX may have a syntax that our compiler refuses.
    const isOfApp = source.possibleDocs && !BLOCKS_IMPORT.test(text);
    const mdx = isOfApp ? undefined : await this.parseMdx(file, text);
    const { entries = [] } = this.indexed.get(file) ?? {};
    return {
      entries,
      mdx,
      isNoPage: !mdx || mdx.isTemplate,
      unsupported: [],
      starFiles: new Set(),
    };
  }

  /** Brings the entry of an MDX file up to date with the story files, and returns its faults. */
  private linkMdx(file: string, source: StorySource, preview: PreviewFile): Problem[] {
    const { root } = this.project;
    const indexed = this.indexed.get(file) as IndexedFile;
    if (!indexed.mdx) return [];
    const path = toImportPath(root, file);
    try {
      const { entry, faults } = createMdxEntry(indexed.mdx, {
        root,
        file,
        source,
        projectTags: preview.tags,
        defaultName: this.docsName,
        getStoryFile: (each) => this.indexed.get(each)?.csf,
      });
      indexed.entries = [entry];
      return faults.map((message) => ({ file: path, message, partial: true }));
    } catch (error) {
      return [{ file: path, message: (error as Error).message }];
    }
  }

  private async readFile(file: string, source: StorySource, preview: PreviewFile): Promise<void> {
    const { root } = this.project;
    const starFiles = new Set<string>();
    try {
      const [sign] = /[#?%]/.exec(toImportPath(root, file)) ?? [];
      if (sign) throw new Error(`Vite cannot load a path that has "${sign}" in it. Rename it.`);
      if (MDX_PAGE.test(file)) {
        this.indexed.set(file, await this.readMdx(file, source));
        return;
      }
      const csf = await this.parseStories(file, starFiles);
      const stories = createEntries(csf, { root, file, source, projectTags: preview.tags });
      const documented = { stories, metaId: csf.id };
      const page = this.autodocs !== false && createAutodocsEntry(documented, this.docsName);
      const entries = page ? [page, ...stories] : stories;
      const { idleParameters, unsupported } = csf;
      this.indexed.set(file, { entries, csf: documented, unsupported, idleParameters, starFiles });
    } catch (error) {
      const frame = error instanceof SourceError ? error.frame : undefined;
      const problem = { file: toImportPath(root, file), message: (error as Error).message, frame };
      const { entries = [], unsupported = [], csf } = this.indexed.get(file) ?? {};
      this.indexed.set(file, { entries, csf, unsupported, starFiles, problem });
    }
  }

  private collect(
    files: Map<string, StorySource>,
    allFound: string[],
    preview: PreviewFile,
  ): IndexResult {
    const { root, sources, previewFile = root, storySorts = [], docs } = this.project;
    const all: IndexEntry[] = [];
    const problems: Problem[] = [];
    const loadable = new Map<string, string>();
    const empty: string[] = [];
    const unsupported = new Set(
      allFound
        .filter((file) => !files.has(file))
        .flatMap((file) => OTHER_FORMATS.exec(file)?.[0] ?? [])
        .map((ending) => `a ${ending} story file`),
    );
    for (const [file, source] of files) {
      const linked = this.linkMdx(file, source, preview);
      const { entries, problem, unsupported: features } = this.indexed.get(file) as IndexedFile;
      const faults = problem ? [problem] : linked;
      const isSound = faults.every(({ partial }) => partial);
      problems.push(...faults);
      if (isSound) loadable.set(toImportPath(root, file), file);
      if (isSound && !entries.length) empty.push(toImportPath(root, file));
      for (const feature of features) unsupported.add(feature);
      all.push(...entries);
    }
    const merged = mergeEntries(all);
    problems.push(...merged.problems);
    const ignoredParameters = listIgnoredParameters(root, [
      [previewFile, preview],
      ...this.indexed,
    ]);
    const notices = [
      ...preview.notices,
      ...ignoredParameters.map(describeIgnored),
      ...empty.map((file) => `${file} has a meta but exports no story, so it is not listed.`),
      ...allFound
        .filter((file) => IN_CAPITALS.test(file))
        .map(
          (file) =>
            `${toImportPath(root, file)} is left out, because its ending has capitals. Rename it to end in ${extname(file).toLowerCase()}.`,
        ),
      ...[...unsupported].map((what) => `${what} is not supported, and is left out.`),
    ];
    // A page that replaces a generated one stays in that one's place only under a `storySort`.
    const places = new Map([...files.keys()].map((file, at) => [toImportPath(root, file), at]));
    const getPlace = ({ importPath }: IndexEntry) => places.get(importPath) as number;
    let { entries } = merged;
    if (!preview.storySort && !storySorts.length) entries.sort((a, b) => getPlace(a) - getPlace(b));
    try {
      // The last goes first, and each later pass keeps its order among ties.
      entries = (storySorts as StorySort[]).reduceRight(sortStories, entries);
    } catch (error) {
      notices.push(`\`storySorts\` is ignored, because one of them threw: ${error}`);
    }
    try {
      entries = sortStories(entries, preview.storySort);
    } catch {
      notices.push(UNREADABLE_SORT);
    }
    const hasDocs = entries.some(({ type }) => type === 'docs');
    if (docs?.docsMode && !hasDocs)
      notices.push(
        "only docs pages are to be listed, and there are none. Tag stories 'autodocs', or add MDX files.",
      );
    return {
      index: { v: 5, entries: Object.fromEntries(entries.map((entry) => [entry.id, entry])) },
      status: { searched: sources.map((source) => describeSource(root, source)), problems },
      files: [...files.keys()],
      loadable,
      hasDocs,
      ignoredParameters,
      notices,
    };
  }
}
