import type { NodePath } from '@babel/traverse';
import MagicString from 'magic-string';
import { parseWithBabel } from '../../../server/source/parse-with-babel.ts';
import { parseWithScopes } from '../../../server/source/parse-with-scopes.ts';
import { getRange } from '../../../server/source/syntax.ts';
import type { ArgChange } from '../../../stories/protocol/saving.ts';
import type { Draft, Print, Span } from '../code/draft.ts';
import { printString } from '../code/print-syntax.ts';
import { Refusal } from '../refusal.ts';
import { findAnnotation } from './annotations.ts';
import { findStory } from './find-story.ts';
import { importTestNames } from './import-test-names.ts';
import { typePlay } from './type-play.ts';
import { writeArgs } from './write-args.ts';

export interface Play {
  /** One function, indented by two spaces. */
  code: string;
  imports: string[];
  /** The args that it needs as spies. */
  spies: string[];
  mayReplace: boolean;
  /** The module that the imports come from, in a file that has no test import. */
  testModule: string;
}

const PREFIX = 'export default ';
/** A line that starts with one of these goes on with the statement above, unless that has its `;`. */
const CONTINUES = /^\s*[([`+\-/]/;
const ENDS_IN_SEMICOLON =
  /^(Expression|Return|Throw|Break|Continue)Statement$|^VariableDeclaration$/;

function parseFunction({ module: { path: file } }: Draft, code: string) {
  const program = parseWithScopes(file, code)?.program;
  const [statement, ...more] = program?.get('body') ?? [];
  const path = statement?.isExportDefaultDeclaration() ? statement.get('declaration') : undefined;
  const isSound = program && !more.length && !parseWithBabel(file, code, 'babel').errors?.length;
  if (!isSound || !path?.isFunction())
    throw new Refusal('The code for `play` is not one function in the language of this file.');
  return { program, path };
}

/** Gives the function the file's quotes and semicolons, and the file's names for what it imports. */
function restyle(draft: Draft, code: string, root: NodePath, imported: Map<string, string>) {
  const edits = new MagicString(code);
  root.traverse({
    StringLiteral({ node }) {
      const { start, end } = getRange(node);
      edits.update(start, end, printString(draft, node.value));
    },
    ReferencedIdentifier({ node, parent, scope }) {
      if (scope.getBinding(node.name) || parent.type.startsWith('TSType')) return;
      const name = imported.get(node.name) ?? draft.nameGlobal(node.name);
      if (name === node.name) return;
      const { start, end } = getRange(node);
      const isShorthand = parent.type === 'ObjectProperty' && parent.shorthand;
      edits.update(start, end, isShorthand ? `${node.name}: ${name}` : name);
    },
    Statement({ node, parent }) {
      if (!ENDS_IN_SEMICOLON.test(node.type) || parent.type !== 'BlockStatement') return;
      const { end } = getRange(node);
      const rest = code.slice(end);
      if (code[end - 1] !== ';') edits.appendRight(end, draft.style.semicolon);
      else if (!draft.style.semicolon && rest.startsWith('\n') && !CONTINUES.test(rest))
        edits.remove(end - 1, end);
    },
  });
  return edits.toString();
}

/** Indents each line as the file does, except inside a template, where white space is content. */
function reindent(draft: Draft, code: string): Print {
  const { style } = draft;
  const templates: Span[] = [];
  parseFunction(draft, code).path.traverse({
    TemplateElement: ({ node }) => void templates.push(getRange(node)),
  });
  return (indent) =>
    code
      .replace(/\n((?: {2})*)(?=(\n)?)/g, (whole, spaces: string, isEmpty, at: number) => {
        if (templates.some(({ start, end }) => start <= at && at < end))
          return whole.replace('\n', style.lineEnd);
        return style.lineEnd + (isEmpty ? '' : indent + style.indent.repeat(spaces.length / 2));
      })
      .slice(PREFIX.length);
}

/** @param source The story that was on show. The code may name it, to run its `play` first. */
export async function writePlay(
  draft: Draft,
  exportName: string,
  play: Play,
  source: string,
): Promise<Draft> {
  const annotation = findAnnotation(draft, exportName, 'play');
  if (annotation.value && !play.mayReplace)
    throw new Refusal(`${exportName} has a \`play\` already. Save this one as a new story.`);
  const code = PREFIX + play.code.replaceAll('\r\n', '\n').trim().replace(/;$/, '');
  const { program, path } = parseFunction(draft, code);
  const used = play.imports.filter((name) => program.scope.hasGlobal(name));
  const needed = [...new Set([...used, ...(play.spies.length ? ['fn'] : [])])];
  const declared = Object.keys(program.scope.references).filter((name) => !needed.includes(name));
  const names = importTestNames(draft, needed, new Set(declared), play.testModule);
  names.set(source, findStory(draft, source).local);
  annotation.set(reindent(draft, restyle(draft, code, path, names)));
  const typed = await typePlay(await draft.apply(), exportName);
  const spies = play.spies.map(
    (name): ArgChange => ({
      name,
      before: null,
      after: ['literal', `${names.get('fn')}()`],
      isInherited: false,
      options: [],
    }),
  );
  return spies.length ? writeArgs(typed, exportName, spies) : typed;
}
