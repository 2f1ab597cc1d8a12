import type { ModuleTable } from '../../../../server/source/module-table.ts';
import { isFunction, type Node, toNames } from '../../../../server/source/syntax.ts';

/** What an expression does when it is evaluated, if that is no more than to make a value. */
export interface Inert {
  /** Its functions and texts, which matter only to code that uses the value. */
  deferred: Node[];
  /** The expressions that it looks into, so that a getter or a `toString` of theirs may run. */
  opened: Node[];
  /** The variables that it only holds on to. */
  held: string[];
}

/** By package, the functions that only keep their arguments for later, and return a new object. */
const FACTORIES: Record<string, RegExp> = {
  react: /^((default|\*)\.)?(forwardRef|memo|lazy|createContext|createElement)$/,
  'react/jsx-runtime': /^jsxs?$/,
  'react/jsx-dev-runtime': /^jsxDEV$/,
  'styled-components': /^(default|styled|css|keyframes|createGlobalStyle)(\.\w+)*$/,
  '@emotion/styled': /^default(\.\w+)?$/,
  '@emotion/styled/base': /^default$/,
  'class-variance-authority': /^cva$/,
  vue: /^defineComponent$/,
  '\0plugin-vue:export-helper': /^default$/,
  'svelte/internal/client': /^\*\.(from_(html|svg|mathml|tree)|(ns_)?template)$/,
};

/** The names that a chain such as `styled(Box).attrs({})` starts with, and the arguments on its way. */
function readCall(node: Node): { names?: string[]; args: Node[] } {
  const add = (callee: Node, args: Node[]) => {
    const inner = readCall(callee);
    return { names: inner.names, args: [...inner.args, ...args] };
  };
  if (node.type === 'CallExpression') return add(node.callee, node.arguments);
  if (node.type === 'TaggedTemplateExpression')
    return add(node.tag, [...node.quasi.quasis, ...node.quasi.expressions]);
  const isStep = node.type === 'MemberExpression' && node.object.type === 'CallExpression';
  if (isStep && node.property.type === 'Identifier' && !node.computed)
    return /^(attrs|withConfig)$/.test(node.property.name) ? readCall(node.object) : { args: [] };
  return { names: toNames(node), args: [] };
}

/** The arguments of a call to one of the `FACTORIES`. Any other expression has none. */
export function readFactoryCall(node: Node, { imports }: ModuleTable): Node[] | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'TaggedTemplateExpression') return undefined;
  const { names: [first = '', ...rest] = [], args } = readCall(node);
  const link = imports.get(first);
  if (!link || !Object.hasOwn(FACTORIES, link.specifier)) return undefined;
  return FACTORIES[link.specifier]?.test([link.name, ...rest].join('.')) ? args : undefined;
}

/** Reads expressions and declarations. If one may do more than make a value, there is no result. */
export function readInert(nodes: Node[], table: ModuleTable): Inert | undefined {
  const inert: Inert = { deferred: [], opened: [], held: [] };
  const defer = (node: Node) => inert.deferred.push(node) > 0;
  const open = (node: Node): boolean =>
    (!!toNames(node) || node.type === 'Literal') && inert.opened.push(node) > 0;

  function visit(node: Node | null): boolean {
    if (!node) return true;
    if (isFunction(node)) return defer(node);
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'string' || typeof node.value === 'number'
          ? defer(node)
          : true;
      case 'TemplateElement':
        return defer(node);
      case 'Identifier':
        return inert.held.push(node.name) > 0;
      case 'MemberExpression':
        return open(node);
      case 'SpreadElement':
        return open(node.argument);
      case 'TemplateLiteral':
        return node.quasis.every(defer) && node.expressions.every(open);
      case 'UnaryExpression':
        return node.argument.type === 'Literal' && visit(node.argument);
      case 'ArrayExpression':
        return node.elements.every(visit);
      case 'ObjectExpression':
        return node.properties.every(visit);
      case 'Property':
        return node.kind === 'init' && (!node.computed || open(node.key)) && visit(node.value);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return (
          (!node.superClass || open(node.superClass)) &&
          node.body.body.every(
            (member) => member.type !== 'StaticBlock' && isPlainMember(member) && defer(member),
          )
        );
      default:
        return !!readFactoryCall(node, table)?.every(visit);
    }
  }
  return nodes.every(visit) ? inert : undefined;
}

const isPlainMember = (member: { static?: boolean; computed?: boolean }) =>
  !member.static && !member.computed;
