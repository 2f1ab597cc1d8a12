import { isTypeWrapper, type Node } from '../../../server/source/syntax.ts';
import { walk } from '../../../server/source/walk.ts';
import type { Draft, Span } from './draft.ts';

/** Formatters wrap between these, and a file's longest line tells where. */
const USUAL_WIDTH = { least: 80, most: 120 };

/** What lies between a story's statement and its data. A function or an element is left alone. */
const HOLDS_DATA =
  /^(Property|(Object|Array|Call|Assignment)Expression|Variable|Export|ExpressionStatement)/;

function getLine(code: string, position: number): string {
  const start = code.lastIndexOf('\n', position) + 1;
  return /.*/.exec(code.slice(start))?.[0] ?? '';
}

/** The text around and between the items of a list that starts on one line, if it has no comment. */
function listGaps(draft: Draft, node: Node): Span[] | undefined {
  const items =
    node.type === 'ObjectExpression'
      ? node.properties
      : node.type === 'ArrayExpression' && node.elements.every(Boolean)
        ? node.elements.filter((each) => !!each)
        : [];
  const gaps = [{ end: node.start + 1 }, ...items].map(({ end }, index) => ({
    start: end,
    end: items[index]?.start ?? node.end - 1,
  }));
  return items.length && gaps.every((gap) => /^,? *$/.test(draft.text(gap))) ? gaps : undefined;
}

function breakLines(draft: Draft, node: Node, gaps: Span[]): void {
  const { edits, style } = draft;
  const outer = style.lineEnd + draft.indentAt(node.start);
  const inner = outer + style.indent;
  for (const [index, { start, end }] of gaps.entries()) {
    if (end > start) edits.remove(start, end);
    const isLast = index === gaps.length - 1;
    edits.appendLeft(start, isLast ? style.trailingComma + outer : (index ? ',' : '') + inner);
  }
  // White space in these is content.
  const texts: Span[] = [];
  walk(node, (each) => /^(TemplateLiteral|Literal)$/.test(each.type) && texts.push(each));
  for (const { index } of draft.text(node).matchAll(/(?<=\n)(?!\r?\n)/g)) {
    const at = node.start + index;
    if (!texts.some(({ start, end }) => start < at && at < end)) edits.appendLeft(at, style.indent);
  }
}

/**
 * Gives each item a line of its own, in a one-line object that an edit has made long or tall.
 * @param original The code before any edit. Its lines are never touched.
 * @param find The statements that were edited.
 */
export async function unfold(
  draft: Draft,
  original: string,
  find: (draft: Draft) => Node[],
): Promise<Draft> {
  const known = new Set(original.split(/\r?\n/));
  const width = [...known]
    .filter(({ length }) => length <= USUAL_WIDTH.most)
    .reduce((most, { length }) => Math.max(most, length), USUAL_WIDTH.least);
  const broken: Node[] = [];
  walk(find(draft), (node, parents) => {
    const gaps = listGaps(draft, node);
    if (!gaps || parents.some((each) => broken.includes(each))) return;
    if (!parents.every((each) => HOLDS_DATA.test(each.type) || isTypeWrapper(each))) return;
    const line = getLine(draft.code, node.start);
    const isLong = node.type === 'ObjectExpression' && line.length > width;
    if (known.has(line) || !(isLong || draft.text(node).includes('\n'))) return;
    broken.push(node);
    breakLines(draft, node, gaps);
  });
  return broken.length ? unfold(await draft.apply(), original, find) : draft;
}
