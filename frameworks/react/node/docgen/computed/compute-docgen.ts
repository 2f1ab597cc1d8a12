import type { Batch, BatchResult } from '../../../../../server/docgen/computed/batch.ts';
import {
  type Compiler,
  followAlias,
  listChoices,
  printComment,
} from '../../../../../server/docgen/computed/compiler.ts';
import { computeBatch, type Tools } from '../../../../../server/docgen/computed/compute-batch.ts';
import { TypeDescriber } from '../../../../../server/docgen/computed/describe-type.ts';
import {
  findNoise,
  findPropsTypes,
  listProps,
} from '../../../../../server/docgen/computed/list-props.ts';
import type { Definition } from '../../../../../server/source/source-graph.ts';
import type { Docgen, DocgenProp } from '../../../../../stories/protocol/docgen.ts';
import { readDefaults } from './read-defaults.ts';

function findComponent(compiler: Compiler, { file, name, members }: Definition) {
  const { checker } = compiler;
  const source = compiler.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) return undefined;
  const start =
    name === 'default'
      ? checker.getExportsOfModule(module).find((each) => each.name === name)
      : compiler.findValue(source, name);
  let symbol = start && followAlias(compiler, start);
  for (const member of members) {
    const inner = symbol && checker.getPropertyOfType(checker.getTypeOfSymbol(symbol), member);
    symbol = inner && followAlias(compiler, inner);
  }
  return symbol;
}

function describeComponent(compiler: Compiler, definition: Definition): Docgen | undefined {
  const symbol = findComponent(compiler, definition);
  if (!symbol) return undefined;
  // `ComponentType` is a union of a function and a class.
  const types = listChoices(compiler, compiler.checker.getTypeOfSymbol(symbol)).flatMap((each) =>
    findPropsTypes(compiler, each),
  );
  if (!types.length) return undefined;
  const all = listProps(compiler, types);
  const noise = findNoise(all);
  const defaults = readDefaults(compiler, compiler.listDeclarations(symbol));
  const props = all.flatMap((prop): [string, DocgenProp][] => {
    const value = defaults.get(prop.name);
    // An attribute of HTML that the component gives a default is one of its own.
    if (noise.has(prop) && value === undefined) return [];
    const tsType = new TypeDescriber(compiler).describeProp(prop);
    if (!tsType) return [];
    const description = printComment(compiler, prop.symbols);
    const defaultValue = value === undefined ? undefined : { value, computed: false };
    return [[prop.name, { required: prop.isRequired, tsType, description, defaultValue }]];
  });
  const name = definition.members.at(-1) ?? definition.name;
  return {
    displayName: name === 'default' ? undefined : name,
    description: printComment(compiler, [symbol]),
    props: Object.fromEntries(props),
  };
}

/** Reads components with the project's own TypeScript. */
export const computeDocgen = (batch: Batch<Tools>): Promise<BatchResult> =>
  computeBatch(batch, { describe: describeComponent });
