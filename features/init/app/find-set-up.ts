import type { NodePath } from '@babel/traverse';
import type { SourceFile } from '../../../server/source/source-file.ts';
import { lastName } from './find-components.ts';
import type { Entry } from './find-entry.ts';
import type { Value } from './follow-value.ts';
import { getCallee, getOwner, isCall, readName } from './nodes.ts';

/** Code that an app runs for its effect as it starts, such as `setupI18n()`. */
export interface SetUp extends Value {
  isAwaited: boolean;
  /** Whether components are likely to depend on it, and it is safe to run for a story. */
  isNeeded: boolean;
}

const NEEDED =
  /i18n|intl|locali[sz]|locale|translat|language|dayjs|moment|chart|icon|theme|font|polyfill|library\.add|register(Modules|Plugin)|enable(MapSet|Patches)/i;
/** These report to a server, or take over the page's requests. */
const UNSAFE = /sentry|analytic|track|telemetry|worker|mock|listen|subscribe/i;
/** What only describes a component, or writes to the console. */
const IDLE = /^(\w+\.(displayName|propTypes|defaultProps)\b|console\.)/;

/** The names of the functions that the call which renders the app is in. */
const listStarters = (render: NodePath | undefined): string[] =>
  (render?.getAncestry() ?? []).flatMap(({ node }) => ('id' in node && readName(node.id)) || []);

/** `a()` of `a().then(b).catch(c)`. */
function findPromise(path: NodePath): NodePath {
  const owner = getOwner(getCallee(path));
  return owner && /^(then|catch|finally)$/.test(lastName(path.node) ?? '')
    ? findPromise(owner)
    : path;
}

/** `a` of `await a` and of `void a`. */
function dropPrefix(path: NodePath): NodePath {
  if (path.isAwaitExpression()) return path.get('argument');
  return path.isUnaryExpression({ operator: 'void' }) ? path.get('argument') : path;
}

/** The statements at the top of a file, and those beside the call that renders the app. */
function listStatements(file: SourceFile, render: NodePath | undefined): NodePath[] {
  const blocks = (render?.getAncestry() ?? []).flatMap((each) =>
    each.isBlockStatement() ? [each.get('body')] : [],
  );
  return [file.program.get('body'), ...blocks.reverse()]
    .flat()
    .filter(({ node }) => /^(Expression|If|For\w*|Try)Statement$/.test(node.type));
}

function listSetUp(file: SourceFile, render: NodePath | undefined): SetUp[] {
  const starters = listStarters(render);
  const startsApp = (path: NodePath) =>
    !!render?.isDescendant(path) ||
    path === render ||
    (file.print(path.node).match(/[\w$]+/g) ?? []).some((word) => starters.includes(word));
  return listStatements(file, render).flatMap((statement) => {
    const whole: NodePath = statement.isExpressionStatement()
      ? statement.get('expression')
      : statement;
    const inner = dropPrefix(whole);
    const path = startsApp(inner) ? findPromise(inner) : inner;
    const text = file.print(path.node);
    const isCheck = statement.isIfStatement() && /^[^;]*\)\s*\{?\s*throw\b/.test(text);
    if (startsApp(path) || isCheck || IDLE.test(text)) return [];
    const called = isCall(path.node) ? file.print(path.node.callee) : '';
    const isAwaited = whole.isAwaitExpression() || path !== inner;
    return { file, path, isAwaited, isNeeded: NEEDED.test(called) && !UNSAFE.test(called) };
  });
}

/** @param files The entry and the root components. A module runs before the one that imports it. */
export const findSetUp = (entry: Entry, files: SourceFile[]): SetUp[] =>
  files
    .toReversed()
    .flatMap((file) => listSetUp(file, file === entry.file ? entry.render : undefined));

/** The start of some code, on one line. */
export function quoteCode({ file, path }: Value): string {
  const text = file.print(path.node).replace(/[`\s]+/g, ' ');
  return `\`${text.length > 60 ? `${text.slice(0, 59)}…` : text}\``;
}
