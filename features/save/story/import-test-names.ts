import { parseWithScopes } from '../../../server/source/parse-with-scopes.ts';
import { nameOf } from '../../../server/source/syntax.ts';
import {
  OLD_TEST_PACKAGE,
  OWN_TEST_PACKAGE,
  TEST_PACKAGE,
} from '../../../server/vite/test-package.ts';
import type { Draft } from '../code/draft.ts';
import {
  addImport,
  addSpecifiers,
  type Import,
  isValue,
  listImports,
} from '../code/edit-imports.ts';
import { printMember } from '../code/print-syntax.ts';

export const TEST_MODULES = [TEST_PACKAGE, OLD_TEST_PACKAGE, OWN_TEST_PACKAGE];

/** The code by which the file already reaches one of the module's exports. */
function findImported(draft: Draft, imports: Import[], name: string, hidden: Set<string>) {
  const specifiers = imports
    .flatMap((each) => each.specifiers)
    .filter((each) => isValue(each) && !hidden.has(each.local.name));
  const named = specifiers.find(
    (each) => each.type === 'ImportSpecifier' && nameOf(each.imported) === name,
  );
  const all = specifiers.find(({ type }) => type === 'ImportNamespaceSpecifier');
  return named?.local.name ?? (all && printMember(draft, all.local.name, name));
}

/**
 * Imports what a `play` needs from the file's own test module, and returns the code for each name.
 * @param hidden The names that the `play` declares for itself.
 * @param fallback The module for a file that imports none.
 */
export function importTestNames(
  draft: Draft,
  names: string[],
  hidden: Set<string>,
  fallback: string,
): Map<string, string> {
  const own = listImports(draft).filter(({ source }) => TEST_MODULES.includes(source.value));
  const loaded = own.filter(isValue);
  const scope = parseWithScopes(draft.module.path, draft.code)?.program.scope;
  // A global counts too: a file may mean the window's own `screen`.
  const isTaken = (name: string) =>
    scope ? scope.hasOwnBinding(name) || scope.hasGlobal(name) : draft.names.has(name);
  const code = new Map<string, string>();
  const added: string[] = [];
  for (const name of names.toSorted((a, b) => a.localeCompare(b, 'en'))) {
    const present = findImported(draft, loaded, name, hidden);
    let local = name;
    for (let count = 2; isTaken(local) || hidden.has(local); count++) local = `${name}${count}`;
    code.set(name, present ?? local);
    if (!present) added.push(local === name ? name : `${name} as ${local}`);
  }
  if (!added.length) return code;
  const target = loaded.find(({ specifiers }) => specifiers.at(-1)?.type === 'ImportSpecifier');
  if (target) addSpecifiers(draft, target, added);
  else addImport(draft, own[0]?.source.value ?? fallback, added);
  return code;
}
