import { isAsciiIdentifier } from '../../addons/api/text.ts';
import type { SourceModule } from '../source/source-module.ts';
import { isFunction, type Node, toNames } from '../source/syntax.ts';
import { walk } from '../source/walk.ts';

function readTag(node: Node): string[] {
  if (node.type === 'JSXMemberExpression') return [...readTag(node.object), node.property.name];
  return node.type === 'JSXIdentifier' ? [node.name] : [];
}

/** The `Icon` of `icon={Icon}` and of `component: Icon`. */
function readValue(node: Node, parent: Node | undefined): string[] | undefined {
  if (node.type === 'JSXExpressionContainer') return toNames(node.expression);
  const isField = node.type === 'Property' && parent?.type === 'ObjectExpression';
  return isField ? toNames(node.value) : undefined;
}

/** Whether a name is that of a variable or a parameter where it is declared. */
function isDeclared(node: Node, [parent, holder]: Node[]): boolean {
  if (parent?.type === 'VariableDeclarator') return parent.id === node;
  if (parent?.type === 'AssignmentPattern') return parent.left === node;
  if (isFunction(parent)) return parent.body !== node;
  return (
    parent?.type === 'ArrayPattern' ||
    (parent?.type === 'Property' && holder?.type === 'ObjectPattern')
  );
}

/** `Menu.Item` and `motion.div` may be components, and `div` and `Primary.args` are not. */
const isTag = (names: string[]) => names.length > 1 || /^[^a-z]/.test(names[0] ?? 'a');
const isCapitalised = (names: string[]) => /^[A-Z].*[a-z]/.test(names.at(-1) ?? '');

/** The names that a story file calls components by, each with its expression. Tags come first. */
export function listWrittenNames({ body, scope, table }: SourceModule): Map<string, string> {
  const tags: string[][] = [];
  const values: string[][] = [];
  const declared = new Set<string>();
  walk(body, (node, parents) => {
    if (node.type === 'Identifier' && isDeclared(node, parents)) declared.add(node.name);
    if (node.type === 'JSXOpeningElement') tags.push(readTag(node.name));
    else values.push(readValue(node, parents[0]) ?? []);
  });
  // An import that a variable hides may be a type, and to read that would stop the file from loading.
  const isReadable = ([root = '', ...members]: string[]) =>
    (table.imports.has(root) ? !declared.has(root) : scope.values.has(root)) &&
    members.every(isAsciiIdentifier);
  // `import { Button as Base }` only makes room for a story's name, and no tag says `Base`.
  const toExported = ([root = '', ...members]: string[]) => {
    const name = table.imports.get(root)?.name ?? '';
    return [/^[A-Z]\w+$/.test(name) ? name : root, ...members];
  };
  const found = new Map<string, string>();
  const add = (shown: string[], names: string[]) => {
    if (isReadable(names) && !found.has(shown.join('.')))
      found.set(shown.join('.'), names.join('.'));
  };
  for (const names of tags.filter(isTag)) add(names, names);
  for (const names of values.filter(isCapitalised)) add(toExported(names), names);
  return found;
}
