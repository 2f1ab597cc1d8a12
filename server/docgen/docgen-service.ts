import type { Docgen, StoryDocgen } from '../../stories/protocol/docgen.ts';
import type { ComponentResult, PropReader } from '../project/framework.ts';
import type { ResolveImport } from '../source/create-resolver.ts';
import type { Node } from '../source/parse-module.ts';
import { type Definition, SourceGraph, toNames, unwrap } from '../source/source-graph.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { Vite } from '../system/load-vite.ts';
import { toRealPath } from '../system/paths.ts';
import { findMeta } from './find-meta.ts';

export interface NamedComponent extends ComponentResult {
  /** There is none for a component from a package. */
  definition?: Definition;
}

/** Says what is known about the components that a file names. */
export class DocgenService {
  readonly graph: SourceGraph;
  readonly resolve: ResolveImport;
  private readonly reader: PropReader | undefined;

  constructor(vite: Vite, resolve: ResolveImport, reader: PropReader | undefined) {
    this.graph = new SourceGraph(vite, resolve, !!reader?.readsAliases);
    this.resolve = resolve;
    this.reader = reader;
  }

  /** The component that an expression at the top level of a module stands for. */
  async readExpression(module: SourceModule, start: Node | undefined): Promise<NamedComponent> {
    const node = start && unwrap(start);
    // Written in place, as in `component: memo(Button)`.
    if (node?.type === 'CallExpression') return this.readExpression(module, node.arguments[0]);
    const names = toNames(node);
    const definition = names && (await this.graph.locate(module, names));
    return definition ? { definition, ...(await this.reader?.read(definition)) } : {};
  }

  /** The `component` and `subcomponents` of a story file. A file that does not parse has none. */
  async readStoryFile(file: string): Promise<StoryDocgen> {
    const module = await this.graph.open(toRealPath(file)).catch(() => undefined);
    if (!module) return {};
    const { scope } = module;
    const meta = scope.fields(findMeta(scope));
    const read = async (node: Node | undefined) => (await this.readExpression(module, node)).docgen;
    const parts = [...scope.fields(meta.get('subcomponents'))];
    const [component, ...others] = await Promise.all([
      read(meta.get('component')),
      ...parts.map(([, node]) => read(node)),
    ]);
    const known = parts.flatMap(([name], index): [string, Docgen][] =>
      others[index] ? [[name, others[index]]] : [],
    );
    return { component, subcomponents: known.length ? Object.fromEntries(known) : undefined };
  }
}
