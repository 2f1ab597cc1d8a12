import type { Node, ParsedModule } from './parse-module.ts';

/** What `evaluate` gives for an expression whose value needs the module to run. */
export const UNKNOWN = Symbol('unknown');

const WRAPPERS = /^TS((As|Satisfies|NonNull|Instantiation)Expression|TypeAssertion)$/;

/** Whether a node only says something about the type of its `expression`. */
export const isTypeWrapper = ({ type }: { type: string }): boolean => WRAPPERS.test(type);

/** The name that an identifier or a string stands for as a key, or as an export. */
export const nameOf = (node: Node): string => node.name ?? String(node.value);

/** The names that a declaration binds, each with the expression that it stands for. */
function bind(target: Node | null, value: Node): [string, Node][] {
  // `const { key: name } = value` means `const name = value.key`.
  const member = (name: string, computed: boolean): Node => ({
    type: 'MemberExpression',
    start: value.start,
    end: value.end,
    object: value,
    property: { name },
    computed,
  });
  switch (target?.type) {
    case 'Identifier':
      return [[target.name, value]];
    case 'AssignmentPattern':
      return bind(target.left, value);
    case 'ArrayPattern':
      return target.elements.flatMap((each: Node | null, index: number) =>
        bind(each, member(String(index), true)),
      );
    case 'ObjectPattern':
      return target.properties.flatMap((each: Node) =>
        each.key ? bind(each.value, member(nameOf(each.key), each.computed)) : [],
      );
    default:
      return [];
  }
}

/** The top level of a module, read without running it. */
export class ModuleScope {
  /** Each export's value in the order written. One from another file has no node. */
  readonly exports = new Map<string, Node | undefined>();
  /** The file that each imported name comes from. */
  readonly imports = new Map<string, string>();
  /** The files of its `export *` statements. */
  readonly starExports: string[] = [];
  /** The calls that are statements of its top level, such as `Primary.test()`. */
  readonly calls: Node[] = [];
  /** The expression of each name that it declares. */
  readonly values = new Map<string, Node>();
  private readonly assigned = new Map<Node | undefined, Map<string, Node>>();

  constructor({ body }: ParsedModule) {
    for (const statement of body) this.read(statement);
  }

  /** Follows names, members and type assertions to the expression that they stand for. */
  resolve(start: Node | undefined, seen = new Set<Node>()): Node | undefined {
    if (!start || seen.has(start)) return start;
    const next = isTypeWrapper(start)
      ? start.expression
      : start.type === 'Identifier'
        ? this.values.get(start.name)
        : start.type === 'MemberExpression' && !start.computed
          ? this.fields(start.object, { seen: new Set(seen).add(start) }).get(start.property.name)
          : undefined;
    return next ? this.resolve(next, new Set(seen).add(start)) : start;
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
        return node.regex ? new RegExp(node.regex.pattern, node.regex.flags) : node.value;
      case 'TemplateLiteral':
        return known(node.expressions.map(inner), (parts) =>
          String.raw({ raw: node.quasis.map((quasi: Node) => quasi.value.cooked) }, ...parts),
        );
      case 'BinaryExpression':
        if (node.operator !== '+') return UNKNOWN;
        return known([inner(node.left), inner(node.right)], (parts) => parts.join(''));
      case 'ArrayExpression':
        return known(
          node.elements.flatMap((each: Node | null) =>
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
    const { object, property } = node.callee as Node;
    return {
      object: object as Node,
      method: nameOf(property),
      argument: node.arguments[0] as Node | undefined,
    };
  }

  private read(node: Node): void {
    if (node.exportKind === 'type' || node.importKind === 'type') return;
    if (node.type === 'ImportDeclaration') {
      for (const { local } of node.specifiers) this.imports.set(local.name, node.source.value);
    } else if (node.type === 'ExportDefaultDeclaration') {
      this.exports.set('default', node.declaration);
    } else if (node.type === 'ExportAllDeclaration') {
      if (!node.exported) this.starExports.push(node.source.value);
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const [name, value] of this.declare(node.declaration)) this.exports.set(name, value);
      for (const { local, exported, exportKind } of node.specifiers) {
        if (exportKind !== 'type')
          this.exports.set(nameOf(exported), node.source ? undefined : local);
      }
    } else if (node.type === 'ExpressionStatement') {
      this.readEffect(node.expression);
    } else {
      this.declare(node);
    }
  }

  private declare(node: Node | null): [string, Node][] {
    const declared: [string, Node][] = [];
    if (node?.type === 'FunctionDeclaration') declared.push([node.id.name, node]);
    for (const { id, init } of node?.type === 'VariableDeclaration' ? node.declarations : []) {
      if (init) declared.push(...bind(id, init));
    }
    for (const [name, value] of declared) this.values.set(name, value);
    return declared;
  }

  private readEffect(node: Node): void {
    if (node.type === 'CallExpression') this.calls.push(node);
    if (node.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return;
    const target = this.resolve(node.left.object);
    const fields = this.assigned.get(target) ?? new Map();
    this.assigned.set(target, fields.set(nameOf(node.left.property), node.right));
  }
}
