import type { UserValue } from '../../channel/events.ts';
import { ModuleScope } from '../source/module-scope.ts';
import type { Node } from '../source/parse-module.ts';

/** A node of the syntax tree of an MDX file. */
export interface MdxNode {
  type: string;
  name?: string | null;
  children?: MdxNode[];
  attributes?: MdxNode[];
  position?: { start: { line: number } };
  [field: string]: UserValue;
}

/** The modules that an MDX file may import our blocks from. */
export const BLOCKS_IMPORT = /(@storybook\/(addon-docs(\/blocks)?|blocks)|previewkit\/blocks)/;

const listNodes = (node: MdxNode): MdxNode[] => [node, ...(node.children ?? []).flatMap(listNodes)];

/** The JSX elements, but for those inside an expression. */
export const listElements = (tree: MdxNode): MdxNode[] =>
  listNodes(tree).filter(({ type, name }) => type.startsWith('mdxJsx') && name);

/** The file's `import` and `export` statements. */
export const listStatements = (tree: MdxNode): Node[] =>
  (tree.children ?? []).flatMap(({ type, data }) =>
    type === 'mdxjsEsm' ? (data?.estree?.body ?? []) : [],
  );

export const createScope = (tree: MdxNode): ModuleScope =>
  new ModuleScope({ body: listStatements(tree), code: '' });

export const getLine = ({ position }: MdxNode): number => position?.start.line ?? 1;

/** The value of an element's attribute, as an expression. */
export function findAttribute({ attributes = [] }: MdxNode, name: string): Node | undefined {
  const attribute = attributes.find((each) => each.name === name);
  if (!attribute) return undefined;
  const { value } = attribute;
  return (
    value?.data?.estree?.body[0]?.expression ?? {
      type: 'Literal',
      value: value ?? true,
      start: 0,
      end: 0,
    }
  );
}

/** Whether an element is one of our blocks. */
export const isBlock = (scope: ModuleScope, { name }: MdxNode): boolean =>
  BLOCKS_IMPORT.test(scope.imports.get(name?.split('.')[0] ?? '') ?? '');
