import { resolve } from 'node:path';
import { TYPESCRIPT_FILE } from '../../../../server/docgen/computed/inputs.ts';
import type { ReaderThread } from '../../../../server/docgen/reader-thread.ts';
import { ReadingCache } from '../../../../server/docgen/reading-cache.ts';
import type {
  ComponentResult,
  FrameworkClues,
  PropReader,
  PropReaderHost,
} from '../../../../server/project/framework.ts';
import { findTsconfig } from '../../../../server/source/find-tsconfig.ts';
import type { Definition } from '../../../../server/source/source-graph.ts';
import { readOwnPackage } from '../../../../server/system/own-package.ts';
import { findPackage } from '../../../../server/system/packages.ts';
import { isInPackage, toImportPath } from '../../../../server/system/paths.ts';
import { readCompilerOptions } from './compiler-options.ts';
import { findCompiler } from './find-compiler.ts';
import type { Job, Reading } from './types.ts';

type Thread = Pick<ReaderThread<Job, Reading>, 'run' | 'close'>;

/** Reads one component with the reader that the project asks for, unless the result is known. */
export class ComponentReader implements PropReader {
  readonly readsAliases: boolean;
  readonly readsPackages = false;
  private readonly project: FrameworkClues;
  private readonly host: PropReaderHost;
  private readonly thread: Thread;
  private readonly cache: ReadingCache;
  private readonly running = new Map<string, Promise<unknown>>();
  private readonly settings: ReturnType<typeof readCompilerOptions>;
  private compiler: ReturnType<typeof findCompiler> | undefined;
  private readonly versions: string;

  constructor(project: FrameworkClues, host: PropReaderHost, thread: Thread) {
    this.project = project;
    this.host = host;
    this.thread = thread;
    // Only the compiler knows the props of a package's component.
    this.readsAliases = project.typescript.reactDocgen === 'react-docgen-typescript';
    this.cache = new ReadingCache(host.cacheDir, host.resolve);
    this.settings = readCompilerOptions(project);
    const reader = findPackage(project.viteRoot, 'react-docgen-typescript');
    this.versions = [readOwnPackage().version, reader?.version].join();
  }

  close(): Promise<void> {
    return this.thread.close();
  }

  async read(definition: Definition): Promise<ComponentResult> {
    const result = await this.readOrThrow(definition).catch(
      ({ message }): ComponentResult => ({ error: message }),
    );
    const file = toImportPath(this.project.root, definition.file);
    const error = result.error?.replace(`${definition.file}: `, '');
    if (error)
      this.warn(`the props in ${file} could not be read, so its controls come from args. ${error}`);
    return { ...result, error };
  }

  private async readOrThrow(definition: Definition): Promise<ComponentResult> {
    const job = await this.createJob(definition);
    if (!job) return {};
    const key = JSON.stringify([this.versions, job]);
    // In turn, so that a second request finds the result of the first, or else sees a later edit.
    const turn = Promise.allSettled([this.running.get(key)]).then(() => this.runCached(key, job));
    this.running.set(key, turn);
    const { docgen, error, files: all } = await turn;
    const files = all.filter((file) => !isInPackage(file));
    this.host.watch(files);
    if (!docgen || job.reader === 'react-docgen') return { docgen, error, files };
    return { docgen: this.settings.filterProps(docgen), files, isComputed: true };
  }

  private async createJob(definition: Definition): Promise<Job | undefined> {
    const { typescript, viteRoot } = this.project;
    const plain: Job = { reader: 'react-docgen', definition, imports: [] };
    if (typescript.reactDocgen !== 'react-docgen-typescript') return plain;
    if (!TYPESCRIPT_FILE.test(definition.file)) return plain;
    this.compiler ??= findCompiler(viteRoot);
    const packages = await this.compiler;
    if (typeof packages === 'string') {
      this.warn(packages);
      return plain;
    }
    const { options, tsconfigPath, isIncluded } = this.settings;
    if (!isIncluded(definition.file)) return undefined;
    const tsconfig = tsconfigPath
      ? resolve(viteRoot, tsconfigPath)
      : findTsconfig(definition.file)?.path;
    return { reader: 'react-docgen-typescript', definition, packages, tsconfig, options };
  }

  private async runCached(key: string, job: Job): Promise<Reading> {
    const known = await this.cache.get(key);
    if (known) return known;
    const startedAt = Date.now();
    const reading = await this.run(job);
    this.cache.set(key, reading, startedAt);
    return reading;
  }

  /** react-docgen cannot wait for Vite to resolve an import, so it runs again with the answers. */
  private async run(job: Job): Promise<Reading> {
    const { unresolved = [], ...reading } = await this.thread.run(job);
    if (job.reader !== 'react-docgen' || !unresolved.length) return reading;
    const imports = [...job.imports];
    for (const [dir, specifier] of unresolved)
      imports.push([dir, specifier, await this.host.resolve(dir, specifier)]);
    const hasNews = imports.slice(job.imports.length).some(([, , file]) => file);
    return hasNews ? this.run({ ...job, imports }) : reading;
  }

  private warn(message: string): void {
    this.host.warn(`previewkit: ${message}`);
  }
}
