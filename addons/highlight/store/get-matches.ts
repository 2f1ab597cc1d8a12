import { findRoots } from '../../overlay/find-roots.ts';
import { getInnerDocument } from '../../overlay/iframes/iframe-tree.ts';
import { OWN_UI } from '../../overlay/is-own-ui.ts';
import type { Root } from '../../overlay/watch-roots.ts';
import type { Highlight, Match, Selector } from './types.ts';

function query(roots: Root[], selector: string): Element[] {
  const found: Element[] = [];
  for (const root of roots) {
    const all = root.querySelectorAll(selector);
    for (let index = 0; index < all.length; index++) {
      const element = all[index] as Element;
      if (!element.closest(`[${OWN_UI}]`)) found.push(element);
    }
  }
  return found;
}

/** The page's elements that a selector matches. `roots` defaults to the document and all in it. */
export function getElements({ paths }: Selector, roots = findRoots()): Element[] {
  return paths.flatMap(([first = '', ...rest]) =>
    rest.reduce(
      (hosts, step) =>
        query(
          hosts.flatMap((host) => host.shadowRoot ?? getInnerDocument(host) ?? []),
          step,
        ),
      query(roots, first),
    ),
  );
}

/** Asks each shadow root once for all selectors, which spares most roots a query for each. */
function narrowRoots(roots: Root[], selectors: Selector[]): Root[] {
  if (roots.length < 2 || selectors.length < 2) return roots;
  const any = selectors.flatMap(({ paths }) => paths.map(([first]) => first)).join();
  return roots.filter((root) => root === document || root.querySelector(any));
}

/** Each marked element with the highlight that wins it: the higher priority, then the later. */
export function getMatches(highlights: Highlight[], roots = findRoots()): Map<Element, Match> {
  const matches = new Map<Element, Match>();
  const useful = narrowRoots(
    roots,
    highlights.flatMap(({ selectors }) => selectors),
  );
  for (const highlight of highlights) {
    for (const selector of highlight.selectors) {
      for (const element of getElements(selector, useful)) {
        const match = matches.get(element);
        if (!match) matches.set(element, { element, highlight, selectors: [selector.text] });
        else if (match.highlight.priority <= highlight.priority) {
          match.highlight = highlight;
          if (!match.selectors.includes(selector.text)) match.selectors.push(selector.text);
        }
      }
    }
  }
  return matches;
}

/** A pseudo-class that depends on more than the tree's shape, or a test of the style attribute. */
const STATEFUL =
  /(?<!\\):(?!nth-|first-|last-|only-|not\(|is\(|where\(|has\(|root|host)|\[\s*style/i;

/** Whether what these highlights match can change while nodes, classes and attributes do not. */
export const dependOnState = (highlights: Highlight[]): boolean =>
  highlights.some(({ selectors }) => selectors.some(({ text }) => STATEFUL.test(text)));
