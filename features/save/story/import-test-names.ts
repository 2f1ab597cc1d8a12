import type { ESTree } from 'vite';
import { parseWithScopes } from '../../../server/source/parse-with-scopes.ts';
import { nameOf } from '../../../server/source/syntax.ts';
import {
  OLD_TEST_PACKAGE,
  OWN_TEST_PACKAGE,
  TEST_PACKAGE,
} from '../../../server/vite/test-package.ts';
import type { Draft } from '../code/draft.ts';
import { editList } from '../code/edit-list.ts';
import { printMember, printString } from '../code/print-syntax.ts';

const TEST_MODULES = [TEST_PACKAGE, OLD_TEST_PACKAGE, OWN_TEST_PACKAGE];

type Import = ESTree.ImportDeclaration;

const isValue = (node: object) => !('importKind' in node) || node.importKind !== 'type';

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

/** Each name goes to its place in the alphabet, so that a sorted list stays so. */
function addSpecifiers(draft: Draft, { specifiers, start, source }: Import, added: string[]): void {
  const items = specifiers.filter((each) => each.type === 'ImportSpecifier');
  let [open, close] = [start, items.at(-1)?.end ?? source.start];
  while (draft.code[open] !== '{') open = draft.skipTrivia(open + 1);
  while (draft.code[close] !== '}') close = draft.skipTrivia(close + 1);
  const findPlace = (text: string) =>
    items.findLastIndex(({ imported }) => nameOf(imported).localeCompare(text, 'en') < 0) + 1;
  for (const at of [...new Set(added.map(findPlace))]) {
    const add = added.filter((text) => findPlace(text) === at).map((text) => () => text);
    editList(draft, { start: open, end: close + 1 }, items, { add, at });
  }
}

function addImport(draft: Draft, all: Import[], module: string, added: string[]): void {
  const { padding, semicolon, lineEnd } = draft.style;
  const text = `import {${padding}${added.join(', ')}${padding}} from ${printString(draft, module)}`;
  const after = all.findLast(({ source }) => /^@?\w/.test(source.value)) ?? all.at(-1);
  if (after) draft.addStatement(after, text);
  else {
    // Below a licence or a pragma, but above a comment that belongs to the first statement.
    const top = draft.code.slice(0, draft.module.body[0]?.start);
    const [header = ''] = /^[\s\S]*\n\r?\n|^\uFEFF?(#!.*\r?\n)?/.exec(top) ?? [];
    draft.edits.appendLeft(header.length, text + semicolon + lineEnd + lineEnd);
  }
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
  const all = draft.module.body.filter((each) => each.type === 'ImportDeclaration');
  const own = all.filter(({ source }) => TEST_MODULES.includes(source.value));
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
  else addImport(draft, all, own[0]?.source.value ?? fallback, added);
  return code;
}
