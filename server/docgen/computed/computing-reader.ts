import type { Docgen } from '../../../stories/protocol/docgen.ts';
import type {
  ComponentResult,
  Effort,
  PropReader,
  PropReaderHost,
} from '../../project/framework.ts';
import type { Definition } from '../../source/source-graph.ts';
import { toImportPath } from '../../system/paths.ts';
import type { PlainProps } from './batch.ts';
import { BatchRunner, type BatchThread, type Outcome } from './batch-runner.ts';

/** What differs between frameworks, apart from the thread's own work. */
export interface Computation<Tools> {
  /** The packages that the thread needs, with their versions. There are none for a file that it cannot read. */
  findTools(definition: Definition): Tools | undefined;
  /** @default the nearest that includes the file */
  findTsconfig?(file: string): string | undefined;
  /** @default no component's props are plain */
  findPlainProps?(definition: Definition): Promise<PlainProps | undefined>;
  merge(computed: Docgen, written: Docgen | undefined): Docgen;
}

/** Completes what another reader gets from the syntax with what TypeScript computes. */
export class ComputingReader<Tools extends object> implements PropReader {
  readonly readsAliases = true;
  readonly readsPackages = true;
  private readonly root: string;
  private readonly host: PropReaderHost;
  private readonly syntax: PropReader;
  private readonly runner: BatchRunner<Tools>;
  private readonly computation: Computation<Tools>;

  constructor(
    root: string,
    host: PropReaderHost,
    syntax: PropReader,
    thread: BatchThread<Tools>,
    computation: Computation<Tools>,
  ) {
    this.root = root;
    this.computation = computation;
    this.host = host;
    this.syntax = syntax;
    this.runner = new BatchRunner(host, thread);
  }

  async close(): Promise<void> {
    await Promise.all([this.syntax.close(), this.runner.close()]);
  }

  async read(definition: Definition, effort: Effort = 'whole'): Promise<ComponentResult> {
    const tools = this.computation.findTools(definition);
    const reading = this.syntax.read(definition);
    if (!tools) return reading;
    const computed = effort !== 'syntax' && (await this.compute(tools, definition, effort));
    const written = await reading;
    if (!computed) return { ...written, isPartial: true };
    this.warnOfFault(definition, computed);
    // A file that does not parse has been reported, and TypeScript would only guess at it.
    if (!computed.docgen || written.error) return written;
    return { ...written, docgen: this.computation.merge(computed.docgen, written.docgen) };
  }

  private async compute(tools: Tools, definition: Definition, effort: Effort) {
    const { computation, runner } = this;
    const plain = await computation.findPlainProps?.(definition);
    // No other file can add to these.
    if (plain && !plain.openInterface) return { docgen: {} };
    const tsconfig = computation.findTsconfig?.(definition.file);
    const job = { tools, tsconfig, definition: { ...definition, plain } };
    return effort === 'whole' ? runner.compute(job) : runner.recall(job);
  }

  private warnOfFault({ file }: Definition, { error, files }: Outcome): void {
    if (!error) return;
    const subject = files ? `the props in ${toImportPath(this.root, file)}` : 'prop types';
    this.host.warn(
      `previewkit: TypeScript could not compute ${subject}, so only the syntax is read. ${error}`,
    );
  }
}
