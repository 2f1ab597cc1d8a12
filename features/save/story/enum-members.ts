import type { ESTree } from 'vite';
import { findMeta } from '../../../server/docgen/find-meta.ts';
import { getLanguage } from '../../../server/source/get-language.ts';
import { type Node, nameOf } from '../../../server/source/syntax.ts';
import { walk } from '../../../server/source/walk.ts';
import type { ArgChange, SavedValue } from '../../../stories/protocol/saving.ts';
import type { Draft } from '../code/draft.ts';
import { printMember } from '../code/print-syntax.ts';
import { EnumFinder, type FoundEnum } from '../enums/find-enums.ts';
import { type EnumName, nameEnum } from '../enums/import-enum.ts';
import { findWritten } from './find-code.ts';
import type { DeclaredStory } from './find-story.ts';
import { isObject, toItems } from './saved-values.ts';

/** The name of each member by its value, as far as that is written out or counted up. */
function readMembers({ module: { scope }, node }: FoundEnum): Map<unknown, string> {
  // Babel has the members on the declaration itself.
  const { members }: ESTree.TSEnumBody = node.body ?? node;
  const names = new Map<unknown, string>();
  let value: unknown = -1;
  for (const { id, initializer: given } of members) {
    if (!given) value = typeof value === 'number' ? value + 1 : undefined;
    else if (given.type === 'UnaryExpression' && given.operator === '-')
      value = given.argument.type === 'Literal' ? -Number(given.argument.value) : undefined;
    else value = given.type === 'BinaryExpression' ? undefined : scope.evaluate(given);
    if (!names.has(value)) names.set(value, nameOf(id));
  }
  return names;
}

/** The paths to a value's strings and numbers, without the indexes of lists. */
function listPaths(value: SavedValue, path: string[]): string[][] {
  if (isObject(value))
    return Object.entries(value).flatMap(([key, each]) => listPaths(each, [...path, key]));
  if (typeof value === 'string' || typeof value === 'number') return [path];
  return toItems(value)?.flatMap((each) => listPaths(each, path)) ?? [];
}

/** What may give the type of a story's args: its own type, the meta's, and the component. */
function listTypeSources({ scope, module }: Draft, { declaration }: DeclaredStory): Node[] {
  const meta = findMeta(scope);
  const literal = scope.resolve(meta);
  const around: Node[] = [];
  walk(module.body, (node, parents) => node === literal && around.push(...parents));
  const component = scope.fields(meta).get('component');
  return [declaration, ...around, ...(component ? [component] : [])];
}

/** TypeScript takes no `'lg'` for a `Size`, so such a value is written as `Size.Large`. */
export class EnumMembers {
  private readonly draft: Draft;
  /** By the JSON of a path. */
  private readonly enums = new Map<string, { name: EnumName; members: Map<unknown, string> }[]>();
  private readonly used = new Set<EnumName>();

  private constructor(draft: Draft) {
    this.draft = draft;
  }

  static async read(draft: Draft, story: DeclaredStory, changes: ArgChange[]) {
    const result = new EnumMembers(draft);
    const { module } = draft;
    const finder = new EnumFinder(draft.options);
    const sources = getLanguage(module.path) === 'jsx' ? [] : listTypeSources(draft, story);
    const taken = new Set([...draft.names.keys(), ...module.table.imports.keys()]);
    const names = new Map<Node, EnumName>();
    for (const path of changes.flatMap(({ name, after }) => listPaths(after, [name]))) {
      const key = JSON.stringify(path);
      if (result.enums.has(key)) continue;
      const written = findWritten(draft, story, path);
      const found = [
        ...(await finder.find(module, written?.type === 'MemberExpression' ? [written] : [], [])),
        ...(await finder.find(module, sources, path)),
      ];
      const enums = [];
      for (const each of found) {
        const name = names.get(each.node) ?? (await nameEnum(draft, finder, each, taken));
        names.set(each.node, name);
        enums.push({ name, members: readMembers(each) });
      }
      result.enums.set(key, enums);
    }
    return result;
  }

  /** The code for a value at a path, if it is a member of an enum there. */
  find(value: SavedValue, path: string[]): string | undefined {
    for (const { name, members } of this.enums.get(JSON.stringify(path)) ?? []) {
      const member = members.get(value);
      if (member === undefined) continue;
      this.used.add(name);
      return printMember(this.draft, name.code, member);
    }
    return undefined;
  }

  /** Applies the edits, and imports the enums that `find` has named for them. */
  async apply(): Promise<Draft> {
    let draft = await this.draft.apply();
    for (const name of this.used) {
      name.provide?.(draft);
      draft = await draft.apply();
    }
    return draft;
  }
}
