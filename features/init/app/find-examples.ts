import type { NodePath } from '@babel/traverse';
import type { JSXAttribute, JSXElement, Node } from '@babel/types';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { type FoundComponent, readComponent } from './find-components.ts';
import { followComponent, followValue, type Value } from './follow-value.ts';
import { NO_OP, quote } from './guess-value.ts';
import {
  getTag,
  isMarkup,
  listAttributes,
  listElements,
  nameAttribute,
  nameElement,
} from './jsx.ts';
import { holds } from './nodes.ts';

/** A longer literal is the app's data, and no example. */
const LONGEST = 400;

/** What the app gives one component, wherever it renders it. */
export interface Uses {
  /** By prop, as source code that needs no import. */
  examples: Map<string, string>;
  /** The props that it is ever given. There are none if a spread hides them. */
  given?: Set<string>;
  /** The props that it is given every time. */
  usual: string[];
  /** The components of its own file that it is found in, the innermost first. */
  parents: NodePath[];
}

/** Whether some code is plain data, which means the same in any file. */
function isLiteral(path: NodePath<Node | null>): boolean {
  if (path.isArrayExpression()) return path.get('elements').every(isLiteral);
  if (path.isObjectExpression()) return path.get('properties').every(isLiteral);
  if (path.isObjectProperty()) return !path.node.computed && isLiteral(path.get('value'));
  if (path.isUnaryExpression()) return isLiteral(path.get('argument'));
  return /^(String|Numeric|Boolean)Literal$/.test(path.node?.type ?? '');
}

async function readExample(
  tree: SourceTree,
  attribute: Value<JSXAttribute>,
): Promise<string | undefined> {
  const value = attribute.path.get('value');
  if (!value.node) return 'true';
  if (value.isStringLiteral()) return quote(value.node.value);
  if (!value.isJSXExpressionContainer()) return undefined;
  const start = { ...attribute, path: value.get('expression') };
  const { file, path } = await followValue(tree, start);
  if (holds(path, isMarkup)) return '<span />';
  if (path.isFunction()) return readComponent(file, path) ? '() => null' : NO_OP;
  const code = file.print(path.node);
  return code.length <= LONGEST && isLiteral(path) ? code : undefined;
}

/** By a component's function or class. */
export type UseIndex = Map<FoundComponent['body'], Uses>;

async function noteProps(tree: SourceTree, { file, path: element }: Value<JSXElement>, uses: Uses) {
  if (element.node.children.length) uses.given?.add('children');
  for (const path of listAttributes(element)) {
    if (!path.isJSXAttribute()) {
      uses.given = undefined;
      continue;
    }
    const name = nameAttribute(path);
    if (!name || uses.examples.has(name)) continue;
    uses.given?.add(name);
    const example = await readExample(tree, { file, path });
    if (example) uses.examples.set(name, example);
  }
}

/** Finds each place where some files render one of the app's components. */
export async function indexUses(tree: SourceTree, files: SourceFile[]): Promise<UseIndex> {
  const index: UseIndex = new Map();
  for (const file of files) {
    const rendered = new Map<NodePath, Value>();
    for (const element of listElements(file.program)) {
      if (!/^[A-Z]/.test(nameElement(file, element))) continue;
      const tag = { file, path: getTag(element) };
      const own = await followComponent(tree, tag);
      const body = readComponent(own.file, own.path)?.body;
      if (!body) continue;
      const parents = element.getAncestry().flatMap((each) => {
        const parent = rendered.get(each);
        return parent?.file === own.file ? parent.path : [];
      });
      rendered.set(element, { file: own.file, path: body });
      const names = listAttributes(element).flatMap((each) => nameAttribute(each) ?? []);
      const uses = index.get(body) ?? {
        examples: new Map(),
        given: new Set(),
        usual: names,
        parents,
      };
      index.set(body, uses);
      uses.usual = uses.usual.filter((name) => names.includes(name));
      if (!uses.parents.length) uses.parents = parents;
      await noteProps(tree, { file, path: element }, uses);
    }
  }
  return index;
}
