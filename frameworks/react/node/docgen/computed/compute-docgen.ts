import type { Batch, BatchResult, Computed } from '../../../../../server/docgen/computed/batch.ts';
import { Inputs } from '../../../../../server/docgen/computed/inputs.ts';
import { listAmbientFiles } from '../../../../../server/docgen/computed/list-ambient-files.ts';
import type { Definition } from '../../../../../server/source/source-graph.ts';
import type { Docgen, DocgenProp } from '../../../../../stories/protocol/docgen.ts';
import { type Compiler, followAlias, listChoices, type TsSymbol } from './compiler.ts';
import { TypeDescriber } from './describe-type.ts';
import { findNoise, findPropsTypes, listProps } from './list-props.ts';
import { openClassic } from './open-classic.ts';
import { openNative } from './open-native.ts';
import { readDefaults } from './read-defaults.ts';

export interface Tools {
  typescript: { dir: string; version: string; major: number };
}

const FIRST_NATIVE_MAJOR = 7;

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

/** The first comment among these symbols, with its tags, as react-docgen gives one. */
function printComment(compiler: Compiler, symbols: TsSymbol[]): string {
  for (const symbol of symbols) {
    const { text, tags } = compiler.readComment(symbol);
    const lines = [text, ...tags.map((tag) => `@${tag.name} ${tag.text ?? ''}`.trim())];
    if (text || tags.length) return lines.join('\n').trim();
  }
  return '';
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
export async function computeDocgen(batch: Batch<Tools>): Promise<BatchResult> {
  const { typescript, tsconfig, definitions } = batch;
  const inputs = new Inputs();
  const files = definitions.map(({ file }) => file);
  const ambient = tsconfig ? listAmbientFiles(tsconfig, files, inputs) : [];
  const open = typescript.major < FIRST_NATIVE_MAJOR ? openClassic : openNative;
  const roots = [...new Set([...files, ...ambient])];
  const compiler = await open({ typescript: typescript.dir, tsconfig, roots, inputs });
  const results = definitions.map((definition): Computed => {
    try {
      return { docgen: describeComponent(compiler, definition) };
    } catch (error) {
      return { error: (error as Error).message };
    }
  });
  compiler.close();
  return { results, inputs: inputs.list() };
}
