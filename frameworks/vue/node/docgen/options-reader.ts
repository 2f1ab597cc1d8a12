import type { ArgValueType } from '../../../../addons/api/arg-type.ts';
import { readCommentBefore } from '../../../../server/source/find-comment.ts';
import type { SourceGraph } from '../../../../server/source/source-graph.ts';
import type { SourceModule } from '../../../../server/source/source-module.ts';
import {
  isFunction,
  type Node,
  nameOf,
  toNames,
  unwrap,
} from '../../../../server/source/syntax.ts';
import { walk } from '../../../../server/source/walk.ts';
import type { DocgenRow } from '../../../../stories/protocol/docgen.ts';
import {
  fromConstructor,
  joinTypes,
  type Member,
  type Prop,
  toEventRow,
  toPropRow,
} from './rows.ts';

/** An expression, and the module whose names it uses. */
export interface Place {
  module: SourceModule;
  node: Node;
}

interface Field extends Place {
  name: string;
  description?: string;
}

export const print = ({ module, node }: Place): string => module.code.slice(node.start, node.end);

/** A default as people think of it: `() => []` is there only to make a new one each time. */
export function printDefault({ module, node }: Place, isFunctionProp = false): string {
  const isFactory = !isFunctionProp && isFunction(node) && !node.params.length;
  const body = isFactory ? node.body : undefined;
  const [only, more] = body?.type === 'BlockStatement' ? body.body : [];
  const value = only?.type === 'ReturnStatement' && !more ? only.argument : !only && body;
  return print({ module, node: value && value.type !== 'BlockStatement' ? value : node });
}

/** The list in `validator: (value) => ['a', 'b'].includes(value)`. */
function findOptions({ module, node }: Place): unknown[] | undefined {
  const lists: unknown[] = [];
  let hasOtherCase = false;
  walk(node, (each) => {
    hasOtherCase ||= each.type === 'LogicalExpression' || each.type === 'IfStatement';
    const call = each.type === 'CallExpression' ? module.scope.methodCall(each) : undefined;
    if (call && /^(includes|indexOf)$/.test(call.method))
      lists.push(module.scope.evaluate(call.object));
  });
  const [list] = lists;
  return Array.isArray(list) && !hasOtherCase && !/!\s*[[\w]/.test(print({ module, node }))
    ? list
    : undefined;
}

/** Reads what a component declares as values, through its spreads, mixins and imports. */
export class OptionsReader {
  private readonly graph: SourceGraph<SourceModule>;
  private readonly seen = new Set<Node>();

  constructor(graph: SourceGraph<SourceModule>) {
    this.graph = graph;
  }

  /** The props and events of a component's options, or of a call that takes those. */
  async readComponent(start: Place): Promise<DocgenRow[]> {
    const { module, node } = await this.follow(start);
    if (this.seen.has(node)) return [];
    this.seen.add(node);
    if (node.type === 'ArrayExpression' || node.type === 'CallExpression') {
      const parts = node.type === 'CallExpression' ? node.arguments : node.elements;
      const rows: DocgenRow[] = [];
      for (const part of parts)
        if (part) rows.push(...(await this.readComponent({ module, node: part })));
      return rows;
    }
    const rows: DocgenRow[] = [];
    const inherited: DocgenRow[] = [];
    for (const field of await this.listFields({ module, node })) {
      if (field.name === 'props') rows.push(...(await this.readProps(field)).map(toPropRow));
      if (field.name === 'emits') rows.push(...(await this.readEvents(field)).map(toEventRow));
      if (/^(mixins|extends)$/.test(field.name))
        inherited.push(...(await this.readComponent(field)));
    }
    return [...rows, ...inherited];
  }

  async readProps(place: Place): Promise<Prop[]> {
    return Promise.all((await this.listFields(place)).map((field) => this.readProp(field)));
  }

  async readEvents(place: Place): Promise<Member[]> {
    return (await this.listFields(place)).map(({ name, description }) => ({ name, description }));
  }

  /** Both `size: String` and `size: { type: String }`. */
  async readProp({ name, description, ...start }: Field): Promise<Prop> {
    const { module, node } = await this.follow(start);
    const options = module.scope.fields(node);
    const written = node.type === 'ObjectExpression' ? options.get('type') : start.node;
    const { text, type } = written
      ? this.readType({ module: options.size ? module : start.module, node: written })
      : {};
    const given = options.get('default');
    const validator = options.get('validator');
    const stated = /^@values\s+(.+)/m.exec(description ?? '')?.[1]?.split(/\s*,\s*/);
    const listed = stated?.map((each) => (type?.name === 'number' ? Number(each) : each.trim()));
    const choices = listed ?? (validator && findOptions({ module, node: validator }));
    return {
      name,
      description,
      text,
      type: choices ? { name: 'enum', value: choices } : type,
      required: module.scope.evaluate(options.get('required')) === true,
      defaultValue: given && printDefault({ module, node: given }, type?.name === 'function'),
    };
  }

  /** The fields of an object, or the names in a list. */
  async listFields(start: Place, outer: Node[] = []): Promise<Field[]> {
    const { module, node } = await this.follow(start);
    const parts =
      node.type === 'ObjectExpression'
        ? node.properties
        : node.type === 'ArrayExpression'
          ? node.elements
          : [];
    const fields = new Map<string, Field>();
    for (const part of outer.includes(node) ? [] : parts) {
      if (part?.type === 'SpreadElement') {
        const spread = await this.listFields({ module, node: part.argument }, [...outer, node]);
        for (const field of spread) fields.set(field.name, field);
      } else if (part) {
        const isField = part.type === 'Property';
        const name =
          isField && !part.computed
            ? nameOf(part.key)
            : module.scope.evaluate(isField ? part.key : part);
        const description = readCommentBefore(module.code, part.start);
        if (typeof name === 'string')
          fields.set(name, { name, description, module, node: isField ? part.value : part });
      }
    }
    return [...fields.values()];
  }

  /** `String`, `[String, Number]`, or `String as PropType<'a' | 'b'>`. */
  private readType({ module, node }: Place): { text?: string; type?: ArgValueType } {
    const value = unwrap(node);
    const names = (value.type === 'ArrayExpression' ? value.elements : [value]).flatMap(
      (each) => toNames(each ?? undefined)?.at(-1) ?? [],
    );
    if (!names.length) return {};
    const types = names.map(fromConstructor);
    const [, stated] = /\bPropType<(.*)>\s*$/s.exec(print({ module, node })) ?? [];
    const members = stated?.split('|').map((each) => /^\s*(['"])(.*)\1\s*$/.exec(each)?.[2]);
    return {
      text: stated?.trim() ?? types.map(({ name, value }) => value ?? name).join(' | '),
      type:
        members && !members.includes(undefined)
          ? { name: 'enum', value: members }
          : joinTypes(types),
    };
  }

  /** What a name stands for, also in another of the project's files. */
  private async follow({ module, node: start }: Place): Promise<Place> {
    const node = module.scope.resolve(start) ?? start;
    const names = toNames(node);
    const found =
      names && module.table.imports.has(names[0] ?? '')
        ? await this.graph.locate(module, names)
        : undefined;
    const value = found?.module && findValue(found.module, found.name, found.members);
    return found?.module && value ? { module: found.module, node: value } : { module, node };
  }
}

/** The expression of a name of a module's top level, or of one of its members. */
export function findValue({ scope }: SourceModule, name: string, members: string[]) {
  const root = name === 'default' ? scope.exports.get(name) : scope.values.get(name);
  return scope.resolve(members.reduce((node, key) => scope.fields(node).get(key), root));
}
