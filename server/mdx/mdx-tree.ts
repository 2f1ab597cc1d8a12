import type { Nodes, Root } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { ModuleScope } from '../source/module-scope.ts';
import type { Node } from '../source/syntax.ts';

/** A JSX element that is no fragment. */
export type MdxElement = (MdxJsxFlowElement | MdxJsxTextElement) & { name: string };

/** The modules that an MDX file may import our blocks from. */
export const BLOCKS_IMPORT = /(@storybook\/(addon-docs(\/blocks)?|blocks)|previewkit\/blocks)/;

export const listChildren = (node: Nodes): Nodes[] => ('children' in node ? node.children : []);

const listNodes = (node: Nodes): Nodes[] => [node, ...listChildren(node).flatMap(listNodes)];

export const isElement = (node: Nodes): node is MdxElement =>
  (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') && !!node.name;

/** The JSX elements, but for those inside an expression. */
export const listElements = (tree: Root): MdxElement[] => listNodes(tree).filter(isElement);

/** The statements of a piece of JavaScript. They have positions, which the library's types omit. */
const listStatements = (data: { estree?: { body: object[] } | null } | undefined) =>
  (data?.estree?.body ?? []) as Node[];

/** The scope of the file's `import` and `export` statements. */
export const createScope = ({ children }: Root): ModuleScope =>
  new ModuleScope(
    children.flatMap((node) => (node.type === 'mdxjsEsm' ? listStatements(node.data) : [])),
  );

export const getLine = ({ position }: Nodes): number => position?.start.line ?? 1;

/** The value of an element's attribute, as an expression. */
export function findAttribute({ attributes }: MdxElement, name: string): Node | undefined {
  const attribute = attributes.find((each) => 'name' in each && each.name === name);
  if (!attribute) return undefined;
  const { value } = attribute;
  const literal = { type: 'Literal', raw: null, start: 0, end: 0 } as const;
  if (typeof value === 'string') return { ...literal, value };
  const [statement] = listStatements(value?.data);
  return statement?.type === 'ExpressionStatement'
    ? statement.expression
    : { ...literal, value: true };
}

/** Whether an element is one of our blocks. */
export const isBlock = ({ table }: ModuleScope, { name }: MdxElement): boolean =>
  BLOCKS_IMPORT.test(table.imports.get(name.split('.')[0] ?? '')?.specifier ?? '');
