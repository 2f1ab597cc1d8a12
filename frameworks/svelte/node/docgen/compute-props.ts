import { existsSync } from 'node:fs';
import type { Batch, BatchResult } from '../../../../server/docgen/computed/batch.ts';
import {
  type Compiler,
  type Node,
  printComment,
} from '../../../../server/docgen/computed/compiler.ts';
import { computeBatch, type Tools } from '../../../../server/docgen/computed/compute-batch.ts';
import { TypeDescriber } from '../../../../server/docgen/computed/describe-type.ts';
import { Inputs } from '../../../../server/docgen/computed/inputs.ts';
import { findNoise, listProps, type Prop } from '../../../../server/docgen/computed/list-props.ts';
import { readSource } from '../../../../server/source/read-source.ts';
import { toName } from '../../../../server/source/syntax.ts';
import type { Docgen } from '../../../../stories/protocol/docgen.ts';
import { ComponentSource } from './component-source.ts';
import { readProps } from './read-props.ts';
import { isTypeScript, PROPS_VARIABLE, toScript } from './to-script.ts';

/**
 * TypeScript looks for `Button.svelte.ts` where a file imports `Button.svelte`. A real file may have
 * that name, so the component that is read gets a longer one.
 */
const VIRTUAL = /^(.+\.svelte)(\.previewkit)?\.(ts|js)$/;

const getEnding = (source: ComponentSource) => (isTypeScript(source) ? 'ts' : 'js');

const toRoot = (source: ComponentSource) => `${source.file}.previewkit.${getEnding(source)}`;

/** A component without runes has a variable for each prop. */
function listVariableProps(compiler: Compiler, source: ComponentSource, scope: Node): Prop[] {
  return [...source.listExportedProps()].flatMap(([name, { declarator }]) => {
    const symbol = compiler.findValue(scope, toName(declarator.id) ?? name);
    if (!symbol) return [];
    const declarations = compiler.listDeclarations(symbol);
    return { name, symbols: [symbol], declarations, isRequired: !declarator.init };
  });
}

function describeComponent(compiler: Compiler, source: ComponentSource): Docgen | undefined {
  const root = toRoot(source);
  const instance = [...(compiler.getSourceFile(root)?.statements ?? [])].at(-1);
  const scope = [...(instance?.body?.statements ?? [])].at(-1);
  const holder = scope && compiler.findValue(scope, PROPS_VARIABLE);
  if (!scope || !holder) return undefined;
  const typed = listProps(compiler, [compiler.checker.getTypeOfSymbol(holder)]);
  const all = typed.length ? typed : listVariableProps(compiler, source, scope);
  const noise = findNoise(all);
  const written = readProps(source);
  const isOwn = ({ declarations }: Prop) => declarations[0]?.getSourceFile().fileName === root;
  const props = [...all.filter(isOwn), ...all.filter((prop) => !isOwn(prop))].flatMap((prop) => {
    // An attribute of HTML that the component takes by its name is one of its own.
    if (noise.has(prop) && !written.has(prop.name)) return [];
    const tsType = new TypeDescriber(compiler).describeProp(prop);
    // The syntax has a variable's comment already, without its `@type`.
    const description = typed.length ? printComment(compiler, prop.symbols) : '';
    return tsType ? [[prop.name, { required: prop.isRequired, tsType, description }]] : [];
  });
  return { props: Object.fromEntries(props) };
}

/** Has the project's TypeScript compute the props of `.svelte` files, from their scripts. */
export function computeProps(batch: Batch<Tools>): Promise<BatchResult> {
  const inputs = new Inputs();
  const sources = new Map<string, ComponentSource | undefined>();
  const parse = (file: string) => {
    try {
      return new ComponentSource(file, readSource(inputs.add('text', file)));
    } catch {
      // The file is missing, or has a fault that is reported with its syntax.
      return undefined;
    }
  };
  const open = (file: string) => {
    if (!sources.has(file)) sources.set(file, parse(file));
    return sources.get(file);
  };
  return computeBatch(
    batch,
    {
      options: { allowJs: true, strict: true },
      toRoot(file) {
        const source = open(file);
        return source ? toRoot(source) : `${file}.previewkit.ts`;
      },
      readVirtual(path) {
        const [, file, isRoot, ending] = VIRTUAL.exec(path) ?? [];
        if (!file || existsSync(path)) return undefined;
        // A package has declarations beside its components.
        if (!isRoot && existsSync(`${file}.d.ts`)) return undefined;
        const source = open(file);
        return source && getEnding(source) === ending ? toScript(source) : undefined;
      },
      describe(compiler, { file }) {
        const source = open(file);
        return source && describeComponent(compiler, source);
      },
    },
    inputs,
  );
}
