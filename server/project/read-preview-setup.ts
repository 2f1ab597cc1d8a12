import { type Node, parseModule } from '../source/parse-module.ts';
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

const FACTORY_IMPORT = /^\s*import\s*\{[^}]*\b(__)?definePreview\b/m;

function* walk(value: unknown): Generator<Node> {
  if (typeof value !== 'object' || !value) return;
  if ('type' in value) yield value as Node;
  for (const child of Object.values(value)) yield* walk(child);
}

const isMockCall = ({ type, callee }: Node) =>
  type === 'CallExpression' && callee.object?.name === 'sb' && callee.property?.name === 'mock';

function readCall({ arguments: [target, options] }: Node): MockCall | undefined {
  const path = target?.type === 'ImportExpression' ? target.source : target;
  const specifier = path?.quasis?.length === 1 ? path.quasis[0].value.cooked : path?.value;
  const spy = (options?.properties ?? []).some(
    ({ key, value }: Node) => (key?.name ?? key?.value) === 'spy' && value.value === true,
  );
  return typeof specifier === 'string' ? { specifier, spy } : undefined;
}

export async function readPreviewSetup(vite: Vite, file?: string): Promise<PreviewSetup> {
  const code = file ? readText(file).text : '';
  // A fault in this file is reported by the preview page, which runs it.
  const module =
    file && /\bsb\s*\.mock\b/.test(code)
      ? await parseModule(vite, file, code).catch(() => undefined)
      : undefined;
  const calls = [...walk(module?.body)].filter(isMockCall).map(readCall);
  return {
    isFactory: FACTORY_IMPORT.test(code),
    mocks: calls.filter((call) => call !== undefined),
    notices: calls.includes(undefined)
      ? ['an sb.mock() is left out, because its path is not written out as a string.']
      : [],
  };
}
