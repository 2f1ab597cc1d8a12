import { readModule, type SourceModule } from '../source/source-module.ts';
import { type Node, nameOf, toNames } from '../source/syntax.ts';
import { walk } from '../source/walk.ts';
import type { Vite } from '../system/load-vite.ts';
import { readText } from '../system/read-text.ts';

/** One `sb.mock()`. */
export interface MockCall {
  /** The import, as it was written. */
  specifier: string;
  spy: boolean;
}

/** What `.storybook/preview.*` decides before any code is compiled. */
export interface PreviewSetup {
  /** Whether it uses `definePreview`. */
  isFactory: boolean;
  mocks: MockCall[];
  notices: string[];
}

const FACTORY_NAME = /\b(__)?definePreview\b/;

function readCall([target, options]: Node[]): MockCall | undefined {
  const path = target?.type === 'ImportExpression' ? target.source : target;
  const isPlainTemplate = path?.type === 'TemplateLiteral' && !path.expressions.length;
  const specifier = isPlainTemplate
    ? path.quasis[0]?.value.cooked
    : path?.type === 'Literal' && path.value;
  const spy = (options?.type === 'ObjectExpression' ? options.properties : []).some(
    (each) =>
      each.type === 'Property' &&
      nameOf(each.key) === 'spy' &&
      each.value.type === 'Literal' &&
      each.value.value === true,
  );
  return typeof specifier === 'string' ? { specifier, spy } : undefined;
}

const importsFactory = ({ table }: SourceModule) =>
  [...table.imports].some(([local, { name }]) => FACTORY_NAME.test(`${local} ${name}`));

export async function readPreviewSetup(vite: Vite, file?: string): Promise<PreviewSetup> {
  const code = file ? readText(file).text : '';
  const namesFactory = FACTORY_NAME.test(code);
  // A fault in this file is reported by the preview page, which runs it.
  const module =
    file && (namesFactory || /\bsb\s*\.mock\b/.test(code))
      ? await readModule(vite, file, code).catch(() => undefined)
      : undefined;
  const calls: (MockCall | undefined)[] = [];
  walk(module?.body, (node) => {
    if (node.type === 'CallExpression' && toNames(node.callee)?.join('.') === 'sb.mock')
      calls.push(readCall(node.arguments));
  });
  return {
    isFactory: module ? importsFactory(module) : namesFactory,
    mocks: calls.filter((call) => call !== undefined),
    notices: calls.includes(undefined)
      ? ['an sb.mock() is left out, because its path is not written out as a string.']
      : [],
  };
}
