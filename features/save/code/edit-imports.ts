import type { ESTree } from 'vite';
import { nameOf } from '../../../server/source/syntax.ts';
import type { Draft, Span } from './draft.ts';
import { editList } from './edit-list.ts';
import { printString } from './print-syntax.ts';

export type Import = ESTree.ImportDeclaration;

export const listImports = ({ module }: Draft): Import[] =>
  module.body.filter((each) => each.type === 'ImportDeclaration');

export const isValue = (node: object): boolean =>
  !('importKind' in node) || node.importKind !== 'type';

export const listNamed = ({ specifiers }: Import): ESTree.ImportSpecifier[] =>
  specifiers.filter((each) => each.type === 'ImportSpecifier');

function findBraces(draft: Draft, statement: Import): Span {
  let [open, close] = [statement.start, listNamed(statement).at(-1)?.end ?? statement.source.start];
  while (draft.code[open] !== '{') open = draft.skipTrivia(open + 1);
  while (draft.code[close] !== '}') close = draft.skipTrivia(close + 1);
  return { start: open, end: close + 1 };
}

/** Each name goes to its place in the alphabet, so that a sorted list stays so. */
export function addSpecifiers(draft: Draft, statement: Import, added: string[]): void {
  const items = listNamed(statement);
  const findPlace = (text: string) =>
    items.findLastIndex(
      ({ imported }) => nameOf(imported).localeCompare(text.replace(/^type /, ''), 'en') < 0,
    ) + 1;
  for (const at of [...new Set(added.map(findPlace))]) {
    const add = added.filter((text) => findPlace(text) === at).map((text) => () => text);
    editList(draft, findBraces(draft, statement), items, { add, at });
  }
}

/** A package goes after the other packages, and a relative path after all. */
export function addImport(draft: Draft, module: string, added: string[]): void {
  const { padding, semicolon, lineEnd } = draft.style;
  const text = `import {${padding}${added.join(', ')}${padding}} from ${printString(draft, module)}`;
  const all = listImports(draft);
  const packages = module.startsWith('.')
    ? []
    : all.filter(({ source }) => /^@?\w/.test(source.value));
  const after = packages.at(-1) ?? all.at(-1);
  if (after) draft.addStatement(after, text);
  else {
    // Below a licence or a pragma, but above a comment that belongs to the first statement.
    const top = draft.code.slice(0, draft.module.body[0]?.start);
    const [header = ''] = /^[\s\S]*\n\r?\n|^\uFEFF?(#!.*\r?\n)?/.exec(top) ?? [];
    draft.edits.appendLeft(header.length, text + semicolon + lineEnd + lineEnd);
  }
}

/** Also in a type, a comment or a text, so that a name that may be in use is kept. */
const countWord = (code: string, word: string) =>
  code.split(/[^\p{ID_Continue}$]+/u).filter((each) => each === word).length;

/**
 * Takes out the named imports whose last use an edit has removed, which `noUnusedLocals` would refuse.
 * @param original The code before any edit.
 * @param isPure Whether loading a module does nothing, so that its whole statement may go.
 */
export function removeOrphans(
  draft: Draft,
  original: string,
  isPure: (module: string) => boolean,
): Promise<Draft> {
  for (const statement of listImports(draft)) {
    const items = listNamed(statement);
    const remove = items.filter((each) => {
      const own = countWord(draft.text(statement), each.local.name);
      const count = (code: string) => countWord(code, each.local.name);
      return count(draft.code) === own && count(original) > own;
    });
    if (!remove.length) continue;
    if (remove.length < statement.specifiers.length)
      editList(draft, findBraces(draft, statement), items, { remove });
    else if (isPure(statement.source.value)) {
      const [rest = ''] = /^[ \t]*(\r?\n)?/.exec(draft.code.slice(statement.end)) ?? [];
      draft.edits.remove(statement.start, statement.end + rest.length);
    }
  }
  return draft.apply();
}
