import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Docgen, StoryDocgen } from '../../stories/protocol/docgen.ts';
import type { ComponentResult, Effort, PropReader } from '../project/framework.ts';
import type { ResolveImport } from '../source/create-resolver.ts';
import { readSource } from '../source/read-source.ts';
import { type Definition, SourceGraph } from '../source/source-graph.ts';
import { readModule, type SourceModule } from '../source/source-module.ts';
import { type Node, toNames, unwrap } from '../source/syntax.ts';
import { COMPONENT_FILE, SCRIPT } from '../system/find-script.ts';
import type { Vite } from '../system/load-vite.ts';
import { toRealPath } from '../system/paths.ts';
import { findAlias } from './find-alias.ts';
import { findMeta } from './find-meta.ts';

export interface NamedComponent extends ComponentResult {
  /** There is none for a component from a package. */
  definition?: Definition;
}

/** Says what is known about the components that a file names. */
export class DocgenService {
  readonly resolve: ResolveImport;
  /** For the key of each component that a docs block names, what reads it whole. */
  readonly blockSubjects = new Map<string, () => Promise<NamedComponent>>();
  private readonly vite: Vite;
  private readonly reader: PropReader | undefined;
  private readonly graph: SourceGraph<SourceModule>;
  private readonly modules = new Map<string, { code: string; module: Promise<SourceModule> }>();
  /** The files that are being parsed, and the names that are being followed. */
  private readonly searches = new Set<Promise<unknown>>();
  private endOfSearches: Promise<void> | undefined;

  constructor(vite: Vite, resolve: ResolveImport, reader: PropReader | undefined) {
    this.vite = vite;
    this.resolve = resolve;
    this.reader = reader;
    this.graph = new SourceGraph<SourceModule>({
      open: async (from, specifier) => {
        const file = await resolve(dirname(from.path), specifier);
        // Its reader takes the whole file, so the way ends at its default export.
        if (file && COMPONENT_FILE.test(file))
          return { ...(await readModule(vite, 'component.js', 'export default {};')), path: file };
        // A file that does not parse is reported with the story that imports it.
        return file && SCRIPT.test(file) ? this.open(file).catch(() => undefined) : undefined;
      },
      findAlias,
      endsAtAliases: reader?.readsAliases,
    });
  }

  /** Parses a file, unless its text is what it was the last time. */
  async open(file: string): Promise<SourceModule> {
    const code = readSource(file);
    const known = this.modules.get(file);
    if (known?.code === code) return known.module;
    const module = this.track(readModule(this.vite, file, code));
    this.modules.set(file, { code, module });
    return module;
  }

  /** The component that an expression at the top level of a module stands for. */
  async readExpression(
    module: SourceModule,
    start: Node | undefined,
    effort: Effort = 'whole',
  ): Promise<NamedComponent> {
    const node = start && unwrap(start);
    // Written in place, as in `component: memo(Button)`.
    if (node?.type === 'CallExpression')
      return this.readExpression(module, node.arguments[0], effort);
    const tag = module.scope.resolve(node);
    if (tag?.type === 'Literal' && typeof tag.value === 'string')
      return (await this.reader?.readTag?.(tag.value, module.path)) ?? {};
    const names = toNames(node);
    const found = names && (await this.track(this.graph.locate(module, names)));
    // A compiler reads the components that it gets at once in one program.
    if (effort === 'whole') await this.waitForSearches();
    if (found?.link && names && this.reader?.readsPackages && SCRIPT.test(module.path)) {
      const [name = '', ...members] = names;
      return this.reader.read({ file: module.path, name, members }, effort);
    }
    if (!found?.module) return {};
    const definition = { file: found.module.path, name: found.name, members: found.members };
    return { definition, ...(await this.reader?.read(definition, effort)) };
  }

  /** The `component` and `subcomponents` of a story file. A file that does not parse has none. */
  async readStoryFile(file: string, effort: Effort = 'whole'): Promise<StoryDocgen> {
    const module = await this.open(toRealPath(file)).catch(() => undefined);
    if (!module) return {};
    const { scope } = module;
    const meta = scope.fields(findMeta(scope));
    const read = (node: Node | undefined) => this.readExpression(module, node, effort);
    const parts = [...scope.fields(meta.get('subcomponents'))];
    const [main, ...others] = await Promise.all([
      read(meta.get('component')),
      ...parts.map(([, node]) => read(node)),
    ]);
    const known = parts.flatMap(([name], index): [string, Docgen][] =>
      others[index]?.docgen ? [[name, others[index].docgen]] : [],
    );
    return {
      component: main.docgen,
      subcomponents: known.length ? Object.fromEntries(known) : undefined,
      isPartial: [main, ...others].some(({ isPartial }) => isPartial) || undefined,
    };
  }

  /** Resolves when each component that has been asked for is found, or known to be missing. */
  waitForSearches(): Promise<void> {
    const wait = async () => {
      do {
        await Promise.allSettled(this.searches);
        // The end of one starts the next.
        await setImmediate();
      } while (this.searches.size);
      this.endOfSearches = undefined;
    };
    this.endOfSearches ??= wait();
    return this.endOfSearches;
  }

  private track<Result>(search: Promise<Result>): Promise<Result> {
    const tracked = search.finally(() => this.searches.delete(tracked));
    this.searches.add(tracked);
    return tracked;
  }
}
