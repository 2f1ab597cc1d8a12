import { dirname } from 'node:path';
import { SCRIPT } from '../system/find-script.ts';
import type { Vite } from '../system/load-vite.ts';
import { readText } from '../system/read-text.ts';
import type { ResolveImport } from './create-resolver.ts';
import { isTypeWrapper, nameOf } from './module-scope.ts';
import { type Node, parseModule } from './parse-module.ts';
import { type Link, SourceModule } from './source-module.ts';

/** Where a component is defined. */
export interface Definition {
  file: string;
  /** A name at the top level of the file, or `default` for its default export. */
  name: string;
  /** The way from there to the component, such as `['Item']` for `Menu.Item`. */
  members: string[];
}

export const unwrap = (node: Node): Node => (isTypeWrapper(node) ? unwrap(node.expression) : node);

/** The names in `Menu.Item`. Any other kind of expression has none. */
export function toNames(start: Node | undefined): string[] | undefined {
  const node = start && unwrap(start);
  if (node?.type === 'Identifier') return [node.name];
  if (node?.type !== 'MemberExpression') return undefined;
  const isPlain = !node.computed || node.property.type === 'Literal';
  const names = isPlain ? toNames(node.object) : undefined;
  return names && [...names, nameOf(node.property)];
}

const isCallOf = (node: Node, ...names: string[]) =>
  node.type === 'CallExpression' && names.includes(toNames(node.callee)?.at(-1) ?? '');

/** What `name` is in `{ name }`, `Object.assign(value, { name })` or `value.name = …`. */
function findMember({ scope }: SourceModule, value: Node, name: string): Node | undefined {
  const holders = isCallOf(value, 'assign') ? [value, ...value.arguments.toReversed()] : [value];
  return holders.map((each) => scope.fields(each).get(name)).find(Boolean);
}

/** Only a name that is defined by itself, as in `const a = a.b`, grows longer. */
const LONGEST_NAME = 20;

type Found = Promise<Definition | undefined>;

/** Follows names through a project's imports and re-exports, without running any of it. */
export class SourceGraph {
  private readonly vite: Vite;
  private readonly resolve: ResolveImport;
  private readonly endsAtAliases: boolean;
  private readonly modules = new Map<string, { code: string; module: Promise<SourceModule> }>();

  /** @param endsAtAliases Whether `const Select = Radix.Root` counts as the definition of `Select`. */
  constructor(vite: Vite, resolve: ResolveImport, endsAtAliases: boolean) {
    this.vite = vite;
    this.resolve = resolve;
    this.endsAtAliases = endsAtAliases;
  }

  /** Parses a file, unless its text is what it was the last time. */
  async open(file: string): Promise<SourceModule> {
    const code = readText(file).text;
    const known = this.modules.get(file);
    if (known?.code === code) return known.module;
    const module = parseModule(this.vite, file, code).then((each) => new SourceModule(file, each));
    this.modules.set(file, { code, module });
    return module;
  }

  /** Where the value of `names`, such as `['Menu', 'Item']`, is defined. Packages are not entered. */
  async locate(module: SourceModule, names: string[], seen = new Set<string>()): Found {
    const [name = '', ...members] = names;
    const key = `${module.file}\n${names}`;
    if (seen.has(key) || names.length > LONGEST_NAME) return undefined;
    seen.add(key);
    const link = module.imports.get(name);
    if (link) return this.follow(module, link, members, seen);
    const { values, exports } = module.scope;
    const value = name === 'default' ? exports.get(name) : values.get(name);
    const onward = value && this.findOnward(module, value, members);
    const here = { file: module.file, name, members };
    if (!onward) return here;
    return (await this.locate(module, onward, seen)) ?? (this.endsAtAliases ? here : undefined);
  }

  /** The names that a value, or one of its members, is only another name for. */
  private findOnward(module: SourceModule, start: Node, members: string[]): string[] | undefined {
    const value = unwrap(start);
    const [first, ...rest] = members;
    const member = first === undefined ? undefined : findMember(module, value, first);
    if (member) return this.findOnward(module, member, rest);
    const names = toNames(value);
    if (names) return [...names, ...members];
    // The comment above a wrapper of a local component may be the one that describes it.
    const inner = isCallOf(value, 'memo', 'assign') ? toNames(value.arguments[0]) : undefined;
    return inner && module.imports.has(inner[0] ?? '') ? [...inner, ...members] : undefined;
  }

  private async follow(
    from: SourceModule,
    link: Link,
    members: string[],
    seen: Set<string>,
  ): Found {
    const [name, ...rest] = link.name === '*' ? members : [link.name, ...members];
    const file = await this.resolve(dirname(from.file), link.specifier);
    const key = `${file}\nexport ${name}\n${rest}`;
    if (!name || !file || !SCRIPT.test(file) || seen.has(key)) return undefined;
    seen.add(key);
    // A file that does not parse is reported with the story that imports it.
    const module = await this.open(file).catch(() => undefined);
    if (!module) return undefined;
    const { reExports, declared, scope } = module;
    const onward = reExports.get(name);
    if (onward) return this.follow(module, onward, rest, seen);
    const exported = scope.exports.get(name);
    const local = declared.get(name) ?? (name === 'default' ? exported && name : exported?.name);
    if (local) return this.locate(module, [local, ...rest], seen);
    for (const specifier of scope.starExports) {
      const found = await this.follow(module, { specifier, name }, rest, seen);
      if (found) return found;
    }
    return undefined;
  }
}
