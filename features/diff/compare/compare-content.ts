import { type Finding, UNEXPLAINED_PIXELS } from '../finding.ts';
import type { Both, Side } from '../take.ts';
import { describeLook } from './describe-look.ts';
import { hasArea, isHidden, paints, type TreeElement } from './page.ts';
import type { ElementPair } from './pair-elements.ts';

export const toMark = ({ base, head }: ElementPair) => ({ base: base.index, head: head.index });

/** Which differences have an effect. */
export interface Effects {
  hasSamePixels: boolean;
  /** Text that only moves into a wrapper leaves the page's text as it was. */
  hasSameText: boolean;
}

/** The differences in what one element shows. */
export function compareContent(
  pair: ElementPair,
  { hasSamePixels, hasSameText }: Effects,
): Finding[] {
  const { base, head } = pair;
  if (isHidden(base) || isHidden(head)) return [];
  const countsText = !hasSameText || (!hasSamePixels && base.text && head.text);
  const read = ({ text, content }: TreeElement): Record<string, string> => ({
    ...content,
    ...(countsText && text && { text }),
  });
  const [was, now] = [read(base), read(head)];
  return Object.keys({ ...was, ...now })
    .filter((name) => was[name] !== now[name] && !(name === 'image' && hasSamePixels))
    .map((name) => ({
      kind: name === 'image' ? 'image' : 'text',
      element: head.label,
      name,
      old: was[name] ?? null,
      new: now[name] ?? null,
      marks: [toMark(pair)],
      ...(name === 'drawing' && UNEXPLAINED_PIXELS),
    }));
}

/** The outermost elements that only one side has. */
export interface Unpaired {
  /** Those that show something. */
  findings: Finding[];
  /** Wrappers and spacers, which matter only if they are all that can explain a change. */
  blanks: Finding[];
}

export function findUnpaired(
  trees: Both<TreeElement[]>,
  pairs: ElementPair[],
  effects: Effects,
): Unpaired {
  const result: Unpaired = { findings: [], blanks: [] };
  for (const side of ['head', 'base'] satisfies Side[]) {
    const tree = trees[side];
    const pairOf = new Map(pairs.map((pair) => [pair[side].index, pair]));
    const shows = (element: TreeElement) =>
      !pairOf.has(element.index) &&
      ((!!element.text && !effects.hasSameText) || (paints(element) && hasArea(element)));
    for (const element of tree) {
      const parent = pairOf.get(element.parent);
      if (pairOf.has(element.index) || isHidden(element)) continue;
      // What an element held goes when it is hidden. What it shows anew is for a reviewer to see.
      if (!parent || isHidden(parent.head)) continue;
      const within = tree.slice(element.index, element.end);
      const isWrapper = within.some(({ index }) => pairOf.has(index));
      const text = isWrapper ? '' : element.allText;
      const tag = element.tag.startsWith('::') ? element.tag : `<${element.tag}>`;
      const value = text ? `${tag} ${text}` : tag;
      result[within.some(shows) ? 'findings' : 'blanks'].push({
        kind: 'element',
        element: element.label,
        name: isWrapper ? 'wrapper' : 'element',
        old: side === 'base' ? value : null,
        new: side === 'head' ? value : null,
        ...(side === 'head' && { detail: describeLook(tree, element, pairOf) }),
        marks: [{ [side]: element.index }],
      });
    }
  }
  return result;
}
