import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';

export interface Unclosed {
  /** Such as `<!--` or `<style>`. */
  what: string;
  line: number;
}

/** Stands for the rest of the page. */
const MARK = 'previewkit-rest';

/** The parser reads what these hold as markup, but a browser does not show it. */
const HIDING = ['template', 'dialog', 'details', 'select', 'canvas', 'video', 'audio', 'object'];

const isElement = (node: Tree.Node): node is Tree.Element => 'tagName' in node;

/** The last node of a tree, after all those that hold it. */
function listLastNodes(node: Tree.Node): Tree.Node[] {
  const holder = 'content' in node ? node.content : node;
  const last = 'childNodes' in holder ? holder.childNodes.at(-1) : undefined;
  return last ? [last, ...listLastNodes(last)] : [];
}

const hides = (node: Tree.Node) =>
  isElement(node) &&
  (HIDING.includes(node.tagName) || node.attrs.some(({ name }) => name === 'hidden'));

/** What some markup opens and does not close, if that swallows or hides the rest of its page. */
export function findUnclosed(html: string): Unclosed | undefined {
  const page = parse(`<body>${html}\n<div ${MARK}>`, { sourceCodeLocationInfo: true });
  const nodes = listLastNodes(page);
  const last = nodes.at(-1) as Tree.Node;
  const describe = (node: Tree.Node): Unclosed => ({
    what: isElement(node) ? `<${node.tagName}>` : '<!--',
    line: node.sourceCodeLocation?.startLine ?? 1,
  });
  if ('data' in last && last.data.includes(MARK)) return describe(last);
  if ('value' in last && last.value.includes(MARK)) return describe(nodes.at(-2) as Tree.Node);
  const hider = nodes.find(hides);
  if (hider) return describe(hider);
  if (isElement(last) && last.tagName === 'div' && last.attrs[0]?.name === MARK) return undefined;
  // The parser drops a tag that never ends, so that one starts where the last node stops.
  const breaks = 'value' in last ? last.value.split('\n').length - 1 : 0;
  return { what: 'a tag or a quote', line: describe(last).line + breaks };
}
