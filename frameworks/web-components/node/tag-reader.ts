import { readField } from '../../../addons/api/read-field.ts';
import { ReaderThread } from '../../../server/docgen/reader-thread.ts';
import { ReadingCache } from '../../../server/docgen/reading-cache.ts';
import type {
  ComponentResult,
  FrameworkClues,
  PropReader,
  PropReaderHost,
} from '../../../server/project/framework.ts';
import { findTsconfig } from '../../../server/source/find-tsconfig.ts';
import { getBuiltFile, getCopyId } from '../../../server/system/own-package.ts';
import { describeInstall, findPackage } from '../../../server/system/packages.ts';
import { toDocgen } from '../manifest/to-docgen.ts';
import type { Declaration, ElementDocgen } from '../manifest/types.ts';
import type { AnalysisJob } from './analysis/types.ts';
import { ElementSources } from './element-sources.ts';
import { ANALYZER, type Analyzer, findAnalyzer } from './find-analyzer.ts';
import { ManifestFiles, setsManifest } from './manifest-files.ts';

/** Describes an element from the project's manifests, or else from its source. */
export class TagReader implements PropReader {
  readonly readsAliases = false;
  readonly readsPackages = false;
  private readonly clues: FrameworkClues;
  private readonly host: PropReaderHost;
  private readonly manifests: ManifestFiles;
  private readonly sources: ElementSources;
  private readonly analyzer: Analyzer | undefined;
  private readonly cache: ReadingCache;
  private readonly thread = new ReaderThread<AnalysisJob, Declaration | undefined>(
    getBuiltFile('frameworks/web-components/node/analysis/worker'),
  );
  private readonly isPreferred: boolean;

  constructor(clues: FrameworkClues, host: PropReaderHost) {
    const { vite, viteRoot, main } = clues;
    this.clues = clues;
    this.host = host;
    this.manifests = new ManifestFiles(clues, host.warn);
    this.sources = new ElementSources(vite, host.resolve);
    this.analyzer = findAnalyzer(viteRoot);
    this.cache = new ReadingCache(host.cacheDir, host.resolve);
    const isDefault =
      (findPackage(viteRoot, 'storybook')?.major ?? 0) >= 11 &&
      (this.manifests.named.length > 0 || !!findPackage(viteRoot, 'typescript'));
    this.isPreferred = !!(readField(main.features, 'docgenServer') ?? isDefault);
    host.watch(this.manifests.all);
  }

  /** A meta names an element by its tag, and never by its class. */
  read = async (): Promise<ComponentResult> => ({});

  async readTag(tag: string, from: string): Promise<ComponentResult> {
    if (!tag.includes('-')) return {};
    try {
      const listed = this.manifests.find(tag);
      const result = listed
        ? { docgen: toDocgen(tag, listed.element), files: [listed.file] }
        : await this.readSources(tag, from);
      if (!result.docgen || !this.isPreferred) return result;
      const docgen: ElementDocgen = { ...result.docgen, isPreferred: true };
      return { ...result, docgen };
    } catch (thrown) {
      const error = (thrown as Error).message;
      // A job that `close` cuts short has no message.
      if (error) this.host.warn(`previewkit: <${tag}> could not be described: ${error}`);
      return { error };
    }
  }

  close(): Promise<void> {
    return this.thread.close();
  }

  private async readSources(tag: string, from: string): Promise<ComponentResult> {
    const { analyzer, clues } = this;
    if (!this.isPreferred && setsManifest(clues)) return {};
    if (!analyzer) {
      if (!this.manifests.hasAny() && !setsManifest(clues)) await this.adviseAnalyzer();
      return {};
    }
    const startedAt = Date.now();
    const files = await this.sources.list(tag, [from, clues.previewFile ?? []].flat());
    if (!files.length) return {};
    this.host.watch(files);
    const key = JSON.stringify([getCopyId(), analyzer, tag, files]);
    const kept = await this.cache.get(key);
    if (kept) return { docgen: kept.docgen, files };
    const tsconfig = findTsconfig(from)?.path;
    const element = await this.thread.run({ analyzer, tag, files, tsconfig, root: clues.viteRoot });
    const docgen = element && toDocgen(tag, element);
    this.cache.set(key, { docgen, files, imports: [] }, startedAt);
    return { docgen, files };
  }

  private async adviseAnalyzer(): Promise<void> {
    const command = await describeInstall(this.clues.viteRoot, ANALYZER);
    this.host.warn(
      `previewkit: the project has no Custom Elements Manifest, so controls come from args alone. To read properties, events and slots from the source, run: ${command}`,
    );
  }
}
