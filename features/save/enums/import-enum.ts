import { basename, dirname, relative } from 'node:path';
import type { Link } from '../../../server/source/module-table.ts';
import { toPosix } from '../../../server/system/paths.ts';
import type { Draft } from '../code/draft.ts';
import {
  addImport,
  addSpecifiers,
  type Import,
  isValue,
  listImports,
  listNamed,
} from '../code/edit-imports.ts';
import { Refusal } from '../refusal.ts';
import type { EnumFinder, FoundEnum } from './find-enums.ts';

/** The code by which a story file reaches an enum. */
export interface EnumName {
  code: string;
  /** Makes that code valid, if the file does not import it yet. */
  provide?(draft: Draft): void;
}

/** With the kind of ending that the file's other imports of scripts have. */
function toSpecifier(draft: Draft, file: string): string {
  const path = toPosix(relative(dirname(draft.module.path), file)).replace(/^(?!\.\.\/)/, './');
  const others = listImports(draft).map(({ source }) => source.value);
  const has = (ending: RegExp) => others.some((each) => each.startsWith('.') && ending.test(each));
  if (has(/\.[cm]?tsx?$/)) return path;
  return has(/\.[cm]?js$/) ? path.replace(/tsx?$/, 'js') : path.replace(/(\/index)?\.tsx?$/, '');
}

const takesNames = (statement: Import) => isValue(statement) && listNamed(statement).length > 0;

function importAs(draft: Draft, { specifier, name }: Link, local: string): void {
  const added = [name === local ? name : `${name} as ${local}`];
  const statement = listImports(draft).find(
    (each) => takesNames(each) && each.source.value === specifier,
  );
  if (statement) addSpecifiers(draft, statement, added);
  else addImport(draft, specifier, added);
}

/** Takes the `type` out of the import of a name. */
function importAsValue(draft: Draft, local: string): void {
  for (const statement of listImports(draft)) {
    const specifier = statement.specifiers.find((each) => each.local.name === local);
    if (!specifier) continue;
    const keyword = draft.code.indexOf('type', (isValue(statement) ? specifier : statement).start);
    draft.edits.remove(keyword, draft.skipTrivia(keyword + 'type'.length));
  }
}

/** @param taken The names in use, which gains any that this chooses. */
export async function nameEnum(
  draft: Draft,
  { graph }: EnumFinder,
  { module, node: { id } }: FoundEnum,
  taken: Set<string>,
): Promise<EnumName> {
  if (module.path === draft.module.path) return { code: id.name };
  const isIt = (found: Awaited<ReturnType<typeof graph.locate>>) =>
    !!found?.module &&
    found.module.path === module.path &&
    found.name === id.name &&
    !found.members.length;
  const imports = listImports(draft);
  for (const statement of imports)
    for (const each of statement.specifiers) {
      const names = [
        each.local.name,
        ...(each.type === 'ImportNamespaceSpecifier' ? [id.name] : []),
      ];
      const typed = [statement, each].find((node) => !isValue(node));
      if (typed === statement && statement.specifiers.length > 1) continue;
      if (!isIt(await graph.locate(draft.module, names))) continue;
      const code = names.join('.');
      return { code, provide: typed && ((edited) => importAsValue(edited, each.local.name)) };
    }

  let code = id.name;
  for (let count = 2; taken.has(code); count++) code = `${id.name}${count}`;
  taken.add(code);
  for (const { source } of imports.filter(takesNames)) {
    const link = { specifier: source.value, name: id.name };
    if (isIt(await graph.follow(draft.module, link)))
      return { code, provide: (edited) => importAs(edited, link, code) };
  }
  const [name] = [...module.table.exports].find(([, { target }]) => target === id.name) ?? [];
  return {
    code,
    provide(edited) {
      if (!name)
        throw new Refusal(
          `A value is a member of the enum ${id.name}, which ${basename(module.path)} does not export. Export it, and save again.`,
        );
      importAs(edited, { specifier: toSpecifier(draft, module.path), name }, code);
    },
  };
}
