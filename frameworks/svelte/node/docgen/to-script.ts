import type { AST } from 'svelte/compiler';
import type { ComponentSource } from './component-source.ts';
import { readAttribute } from './component-source.ts';

/** The variable that has the type of all props. */
export const PROPS_VARIABLE = '__props';

export const isTypeScript = ({ root }: ComponentSource): boolean =>
  [root.instance, root.module].some((script) =>
    /^(ts|typescript)$/.test(readAttribute(script?.attributes, 'lang') ?? ''),
  );

/**
 * A component's scripts as one module for TypeScript. The instance's is the body of the function
 * that is its last statement, where the type parameters of `generics` apply.
 */
export function toScript(source: ComponentSource): string {
  const { code, root, instance } = source;
  const getRange = (script: AST.Script | null) => ({ start: 0, end: 0, ...script?.content });
  const range = getRange(root.instance);
  const imports: string[] = [];
  let body = '';
  let at = range.start;
  for (const node of instance) {
    if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') continue;
    if (node.type === 'ImportDeclaration') imports.push(source.print(node));
    body += code.slice(at, node.start);
    at = (node.type === 'ExportNamedDeclaration' && node.declaration?.start) || node.end;
  }
  body += code.slice(at, range.end);
  const type = source.readPropsType() ?? '{}';
  const generics = readAttribute(root.instance?.attributes, 'generics');
  const isTyped = isTypeScript(source);
  return [
    source.print(getRange(root.module)),
    ...imports,
    `export default function __component${generics && isTyped ? `<${generics}>` : ''}() {`,
    `${body}\n;`,
    isTyped ? `let ${PROPS_VARIABLE}: ${type};` : `/** @type {${type}} */\nlet ${PROPS_VARIABLE};`,
    '}',
  ].join('\n');
}
