import type { Link, ModuleTable } from './module-table.ts';

/** Where a component is defined. */
export interface Definition {
  file: string;
  /** A name at the top level of the file, or `default` for its default export. */
  name: string;
  /** The way from there to the component, such as `['Item']` for `Menu.Item`. */
  members: string[];
}

/** Where a name leads: to the top level of a module, or to an import that is not entered. */
export type Destination<Module> =
  | { module: Module; name: string; members: string[]; link?: undefined }
  | { module?: undefined; link: Link };

export interface GraphRules<Module> {
  /** The module that an import means. There is none for one that is not entered, such as a package. */
  open(from: Module, specifier: string): Promise<Module | undefined>;
  /** The names that a declared one only stands for: `['Radix', 'Root']` for `const Select = Radix.Root`. */
  findAlias?(module: Module, name: string, members: string[]): string[] | undefined;
  /** Whether an alias or a default export is the end, where it stands for something from a package. */
  endsAtAliases?: boolean;
  /** Whether a name that an `export *` leads into this package is taken to be there. */
  trustsStar?(specifier: string): boolean;
}

/** Only a name that is defined by itself, as in `const a = a.b`, grows longer. */
const LONGEST_NAME = 20;

type Found<Module> = Promise<Destination<Module> | undefined>;

/** Follows names through a project's imports and re-exports, without running any of it. */
export class SourceGraph<Module extends { path: string; table: ModuleTable }> {
  private readonly rules: GraphRules<Module>;

  constructor(rules: GraphRules<Module>) {
    this.rules = rules;
  }

  /** Where a name of a module's top level leads, with any members, such as `['Menu', 'Item']`. */
  async locate(module: Module, names: string[], seen = new Set<string>()): Found<Module> {
    const [name = '', ...members] = names;
    const key = `${module.path}\n${names}`;
    if (seen.has(key) || names.length > LONGEST_NAME) return undefined;
    seen.add(key);
    const link = module.table.imports.get(name);
    if (link) return this.follow(module, link, members, seen);
    const here = { module, name, members };
    const alias = this.rules.findAlias?.(module, name, members);
    return alias ? this.chooseEnd(await this.locate(module, alias, seen), here) : here;
  }

  /** Where an export of another module leads. */
  async follow(
    from: Module,
    link: Link,
    members: string[] = [],
    seen = new Set<string>(),
  ): Found<Module> {
    const module = await this.rules.open(from, link.specifier);
    if (!module) return { link };
    const [name, ...rest] = link.name === '*' ? members : [link.name, ...members];
    const key = `${module.path}\nexport ${name}\n${rest}`;
    if (!name || seen.has(key)) return undefined;
    seen.add(key);
    const target = module.table.exports.get(name)?.target;
    if (target === undefined) return this.searchStars(module, name, rest, seen);
    if (typeof target !== 'string') return this.follow(module, target, rest, seen);
    const found = await this.locate(module, [target, ...rest], seen);
    return name === 'default' ? this.chooseEnd(found, { module, name, members: rest }) : found;
  }

  private async searchStars(
    module: Module,
    name: string,
    members: string[],
    seen: Set<string>,
  ): Found<Module> {
    for (const { kind, specifier } of module.table.requests) {
      if (kind !== 'star') continue;
      const found = await this.follow(module, { specifier, name }, members, seen);
      if (found && (!found.link || this.rules.trustsStar?.(found.link.specifier))) return found;
    }
    return undefined;
  }

  private chooseEnd(found: Destination<Module> | undefined, alias: Destination<Module>) {
    return this.rules.endsAtAliases && !found?.module ? alias : found;
  }
}
