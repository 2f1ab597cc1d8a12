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
  return paths.flatMap(([first = '', ...rest]) => {
    let elements = query(roots, first);
    for (const step of rest) {
      const innerRoots = elements.flatMap(
        (host) => host.shadowRoot ?? getInnerDocument(host) ?? [],
      );
      elements = query(innerRoots, step);
    }
    return elements;
  });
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

/** The pseudo-classes that depend on nothing but the shape of the tree. */
const STRUCTURAL = new Set([
  ...['not', 'is', 'where', 'has', 'root', 'host', 'host-context'],
  ...['first-child', 'last-child', 'only-child', 'nth-child', 'nth-last-child'],
  ...['first-of-type', 'last-of-type', 'only-of-type', 'nth-of-type', 'nth-last-of-type'],
]);
/** A colon that is not escaped, and the name after it. */
const PSEUDO_CLASS = /(?<!\\):([\w-]*)/g;
const STYLE_ATTRIBUTE = /\[\s*style/i;

function isStateful({ text }: Selector): boolean {
  const names = [...text.toLowerCase().matchAll(PSEUDO_CLASS)].map(([, name = '']) => name);
  return names.some((name) => !STRUCTURAL.has(name)) || STYLE_ATTRIBUTE.test(text);
}

/** Whether what these highlights match can change while nodes, classes and attributes do not. */
export const dependOnState = (highlights: Highlight[]): boolean =>
  highlights.some(({ selectors }) => selectors.some(isStateful));
