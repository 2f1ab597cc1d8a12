import type { ESTree } from 'vite';
import { ModuleTable } from './module-table.ts';
import { type Node, nameOf, unwrap } from './syntax.ts';

/** What `evaluate` gives for an expression whose value needs the module to run. */
export const UNKNOWN = Symbol('unknown');

/** The names that a declaration binds, each with the expression that it stands for. */
function bind(target: Node | null, value: ESTree.Expression): [string, Node][] {
  // `const { key: name } = value` means `const name = value.key`.
  const member = (name: string, computed: boolean): ESTree.MemberExpression => {
    const place = { start: value.start, end: value.end };
    const property = { type: 'Identifier', name, ...place } as const;
    const node = { type: 'MemberExpression', object: value, property, optional: false } as const;
    return computed
      ? { ...node, ...place, computed: true }
      : { ...node, ...place, computed: false };
  };
  switch (target?.type) {
    case 'Identifier':
      return [[target.name, value]];
    case 'AssignmentPattern':
      return bind(target.left, value);
    case 'ArrayPattern':
      return target.elements.flatMap((each, index) => bind(each, member(String(index), true)));
    case 'ObjectPattern':
      return target.properties.flatMap((each) =>
        each.type === 'Property' ? bind(each.value, member(nameOf(each.key), each.computed)) : [],
      );
    default:
      return [];
  }
}

/** The values of a module's top level, read without running it. */
export class ModuleScope {
  readonly table: ModuleTable;
  /** Each export's value in the order written. One from another file has no node. */
  readonly exports = new Map<string, Node | undefined>();
  /** The calls that are statements of its top level, such as `Primary.test()`. */
  readonly calls: ESTree.CallExpression[] = [];
  /** The expression of each name that it declares. */
  readonly values = new Map<string, Node>();
  private readonly assigned = new Map<Node | undefined, Map<string, Node>>();

  constructor(body: Node[]) {
    this.table = new ModuleTable(body);
    for (const statement of body) this.read(statement);
    const main = body.findLast((each) => each.type === 'ExportDefaultDeclaration')?.declaration;
    for (const [name, { target, isType, isDeclaration, start, end }] of this.table.exports) {
      if (isType) continue;
      if (name === 'default' && main) {
        this.exports.set(name, main);
      } else if (typeof target !== 'string') {
        if (target.name !== '*') this.exports.set(name, undefined);
      } else if (!isDeclaration) {
        this.exports.set(name, { type: 'Identifier', name: target, start, end });
      } else if (this.values.has(target)) {
        this.exports.set(name, this.values.get(target));
      }
    }
  }

  /** Follows names, members and type assertions to the expression that they stand for. */
  resolve(start: Node | undefined, seen = new Set<Node>()): Node | undefined {
    if (!start || seen.has(start)) return start;
    const node = unwrap(start);
    const next =
      node.type === 'Identifier'
        ? this.values.get(node.name)
        : node.type === 'MemberExpression' && !node.computed
          ? this.fields(node.object, { seen: new Set(seen).add(start) }).get(node.property.name)
          : undefined;
    return next ? this.resolve(next, new Set(seen).add(start)) : node;
  }

  /** The properties of an object or function, with spreads and later assignments applied. */
  fields(
    start: Node | undefined,
    { seen = new Set<Node>(), spreads = true } = {},
  ): Map<string, Node> {
    const node = this.resolve(start, seen);
    const fields = new Map<string, Node>();
    if (!node || seen.has(node)) return fields;
    for (const property of node.type === 'ObjectExpression' ? node.properties : []) {
      if (property.type === 'SpreadElement') {
        if (!spreads) continue;
        const spread = this.fields(property.argument, { seen: new Set(seen).add(node) });
        for (const [key, value] of spread) fields.set(key, value);
      } else if (!property.computed || property.key.type === 'Literal') {
        fields.set(nameOf(property.key), property.value);
      }
    }
    for (const [key, value] of this.assigned.get(node) ?? []) fields.set(key, value);
    return fields;
  }

  /** The value of a literal, or of arrays, objects and strings made of literals. */
  evaluate(start: Node | undefined, seen = new Set<Node>()): unknown {
    const node = this.resolve(start);
    if (!node) return undefined;
    if (seen.has(node)) return UNKNOWN;
    const inner = (each: Node) => this.evaluate(each, new Set(seen).add(node));
    const known = (parts: unknown[], join: (parts: unknown[]) => unknown) =>
      parts.includes(UNKNOWN) ? UNKNOWN : join(parts);
    switch (node.type) {
      case 'Literal':
        return 'regex' in node && node.regex
          ? new RegExp(node.regex.pattern, node.regex.flags)
          : node.value;
      case 'TemplateLiteral':
        return known(node.expressions.map(inner), (parts) =>
          String.raw({ raw: node.quasis.map((quasi) => quasi.value.cooked ?? '') }, ...parts),
        );
      case 'BinaryExpression':
        if (node.operator !== '+') return UNKNOWN;
        return known([inner(node.left), inner(node.right)], (parts) => parts.join(''));
      case 'ArrayExpression':
        return known(
          node.elements.flatMap((each) =>
            each?.type === 'SpreadElement' ? inner(each.argument) : each ? [inner(each)] : [],
          ),
          (parts) => parts,
        );
      case 'ObjectExpression':
        return Object.fromEntries([...this.fields(node)].map(([key, each]) => [key, inner(each)]));
      default:
        return node.type === 'Identifier' && node.name === 'undefined' ? undefined : UNKNOWN;
    }
  }

  /** For `object.method(argument)`, its three parts. */
  methodCall(start: Node | undefined) {
    const node = this.resolve(start);
    if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression')
      return undefined;
    const { object, property } = node.callee;
    return { object, method: nameOf(property), argument: node.arguments.at(0) };
  }

  private read(node: Node): void {
    if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      this.read(node.declaration);
    } else if (node.type === 'ExpressionStatement') {
      this.readEffect(node.expression);
    } else if (node.type === 'FunctionDeclaration' && node.id) {
      this.values.set(node.id.name, node);
    } else if (node.type === 'TSEnumDeclaration') {
      // Babel has the members on the declaration itself.
      const { members }: ESTree.TSEnumBody = node.body ?? node;
      const written = members.flatMap(({ id, initializer }): [string, Node][] =>
        initializer ? [[nameOf(id), initializer]] : [],
      );
      this.values.set(node.id.name, node);
      this.assigned.set(node, new Map(written));
    } else if (node.type === 'VariableDeclaration') {
      for (const { id, init } of node.declarations)
        for (const [name, value] of init ? bind(id, init) : []) this.values.set(name, value);
    }
  }

  private readEffect(node: Node): void {
    if (node.type === 'CallExpression') this.calls.push(node);
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return;
    const target = this.resolve(node.left.object);
    const fields = this.assigned.get(target) ?? new Map();
    this.assigned.set(target, fields.set(nameOf(node.left.property), node.right));
  }
}
