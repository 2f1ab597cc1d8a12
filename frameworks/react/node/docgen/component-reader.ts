import { resolve } from 'node:path';
import { BatchRunner, type BatchThread } from '../../../../server/docgen/computed/batch-runner.ts';
import { TYPESCRIPT_FILE } from '../../../../server/docgen/computed/inputs.ts';
import type { ReaderThread } from '../../../../server/docgen/reader-thread.ts';
import { ReadingCache } from '../../../../server/docgen/reading-cache.ts';
import type {
  ComponentResult,
  FrameworkClues,
  PropReader,
  PropReaderHost,
} from '../../../../server/project/framework.ts';
import type { Definition } from '../../../../server/source/source-graph.ts';
import { readOwnPackage } from '../../../../server/system/own-package.ts';
import { isInPackage, toImportPath } from '../../../../server/system/paths.ts';
import { readCompilerOptions } from './compiler-options.ts';
import { findCompiler } from './find-compiler.ts';
import type { CompilerTools, Reading, SyntaxJob } from './types.ts';

interface Threads {
  syntax: Pick<ReaderThread<SyntaxJob, Reading>, 'run' | 'close'>;
  /** For react-docgen-typescript. */
  types: BatchThread<CompilerTools>;
}

/** Reads one component with the reader that the project asks for, unless the result is known. */
export class ComponentReader implements PropReader {
  readonly readsAliases: boolean;
  readonly readsPackages = false;
  private readonly project: FrameworkClues;
  private readonly host: PropReaderHost;
  private readonly thread: Threads['syntax'];
  private readonly runner: BatchRunner<CompilerTools> | undefined;
  private readonly cache: ReadingCache;
  private readonly running = new Map<string, Promise<unknown>>();
  private readonly settings: ReturnType<typeof readCompilerOptions>;
  private compiler: ReturnType<typeof findCompiler> | undefined;
  private readonly version = readOwnPackage().version;

  constructor(project: FrameworkClues, host: PropReaderHost, threads: Threads) {
    this.project = project;
    this.host = host;
    this.thread = threads.syntax;
    // Only the compiler knows the props of a package's component.
    this.readsAliases = project.typescript.reactDocgen === 'react-docgen-typescript';
    this.cache = new ReadingCache(host.cacheDir, host.resolve);
    this.settings = readCompilerOptions(project);
    this.runner = this.readsAliases ? new BatchRunner(host, threads.types) : undefined;
  }

  async close(): Promise<void> {
    await Promise.all([this.thread.close(), this.runner?.close()]);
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
    const { runner, settings, project } = this;
    if (!runner || !TYPESCRIPT_FILE.test(definition.file)) return this.readSyntax(definition);
    this.compiler ??= findCompiler(project.viteRoot);
    const compiler = await this.compiler;
    if (typeof compiler === 'string') {
      this.warn(compiler);
      return this.readSyntax(definition);
    }
    const { options, skipsPackages, tsconfigPath, isIncluded } = settings;
    if (!isIncluded(definition.file)) return {};
    const tsconfig = tsconfigPath && resolve(project.viteRoot, tsconfigPath);
    const tools = { ...compiler, options, skipsPackages };
    const { docgen, error, files } = await runner.compute({ tools, definition, tsconfig });
    if (!docgen) return { error, files };
    return { docgen: settings.filterProps(docgen), files, isComputed: true };
  }

  private async readSyntax(definition: Definition): Promise<ComponentResult> {
    const key = JSON.stringify([this.version, definition]);
    // In turn, so that a second request finds the result of the first, or else sees a later edit.
    const turn = Promise.allSettled([this.running.get(key)]).then(() =>
      this.runCached(key, { definition, imports: [] }),
    );
    this.running.set(key, turn);
    const { docgen, error, files: all } = await turn;
    const files = all.filter((file) => !isInPackage(file));
    this.host.watch(files);
    return { docgen, error, files };
  }

  private async runCached(key: string, job: SyntaxJob): Promise<Reading> {
    const known = await this.cache.get(key);
    if (known) return known;
    const startedAt = Date.now();
    const reading = await this.run(job);
    this.cache.set(key, reading, startedAt);
    return reading;
  }

  /** react-docgen cannot wait for Vite to resolve an import, so it runs again with the answers. */
  private async run(job: SyntaxJob): Promise<Reading> {
    const { unresolved = [], ...reading } = await this.thread.run(job);
    if (!unresolved.length) return reading;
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
