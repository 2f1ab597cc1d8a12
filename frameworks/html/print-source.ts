import type { PrintSource } from '../../stories/framework-runtime.ts';
import { removeMargin } from '../../stories/snippets/layout.ts';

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
