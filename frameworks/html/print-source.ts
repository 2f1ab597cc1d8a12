import type { PrintSource } from '../../stories/framework-runtime.ts';

/** Takes away the margin that markup has from its place in a story file. */
function removeMargin(markup: string): string {
  const [first = '', ...rest] = markup.trimEnd().split(/\r?\n/);
  const margins = rest.filter((line) => line.trim()).map((line) => line.search(/\S/));
  const margin = margins.reduce((least, each) => Math.min(least, each), Number.POSITIVE_INFINITY);
  return [first, ...rest.map((line) => line.slice(margin))].join('\n').trim();
}

function printNode(node: Node): string {
  if (node instanceof Element) return node.outerHTML;
  // A fragment is empty once it is on the page.
  if (node instanceof DocumentFragment) return [...node.childNodes].map(printNode).join('');
  return new XMLSerializer().serializeToString(node);
}

export const printSource: PrintSource = (output) => {
  const markup = output instanceof Node ? printNode(output) : output;
  return (typeof markup === 'string' && removeMargin(markup)) || undefined;
};
