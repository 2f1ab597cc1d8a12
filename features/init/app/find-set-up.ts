import type { Path, SourceFile } from '../../../server/source/source-file.ts';
import { lastName } from './find-components.ts';
import type { Entry } from './find-entry.ts';
import type { Value } from './follow-value.ts';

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
const listStarters = (render: Path | undefined): string[] =>
  (render?.getAncestry() ?? []).flatMap(({ node }: Path) => node.id?.name ?? []);

/** `a()` of `a().then(b).catch(c)`. */
function findPromise(path: Path): Path {
  const isChained =
    path.node.callee?.object && /^(then|catch|finally)$/.test(lastName(path.node) ?? '');
  return isChained ? findPromise(path.get('callee.object') as Path) : path;
}

/** The statements at the top of a file, and those beside the call that renders the app. */
function listStatements(file: SourceFile, render: Path | undefined): Path[] {
  const blocks = (render?.getAncestry() ?? []).filter((each) => each.isBlockStatement());
  return [file.program, ...blocks.reverse()]
    .flatMap((block) => block.get('body') as Path[])
    .filter(({ node }) => /^(Expression|If|For\w*|Try)Statement$/.test(node.type));
}

function listSetUp(file: SourceFile, render: Path | undefined): SetUp[] {
  const starters = listStarters(render);
  const startsApp = (path: Path) =>
    !!render?.isDescendant(path) ||
    path === render ||
    (file.print(path.node).match(/[\w$]+/g) ?? []).some((word) => starters.includes(word));
  return listStatements(file, render).flatMap((statement) => {
    const whole = statement.node.expression ? (statement.get('expression') as Path) : statement;
    const isPrefixed = whole.isAwaitExpression() || whole.node.operator === 'void';
    const inner = isPrefixed ? (whole.get('argument') as Path) : whole;
    const path = startsApp(inner) ? findPromise(inner) : inner;
    const text = file.print(path.node);
    const isCheck = statement.isIfStatement() && /^[^;]*\)\s*\{?\s*throw\b/.test(text);
    if (startsApp(path) || isCheck || IDLE.test(text)) return [];
    const called = path.node.callee ? file.print(path.node.callee) : '';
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
