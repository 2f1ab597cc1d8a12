import type { Finding } from '../finding.ts';
import type { Both, Take } from '../take.ts';
import { compareContent, findUnpaired } from './compare-content.ts';
import { compareActions, compareErrors, compareMessages } from './compare-logs.ts';
import { haveSameBox, isHidden, type TreeElement, toTree } from './page.ts';
import { type ElementPair, pairElements } from './pair-elements.ts';

export interface Restyled extends ElementPair {
  /** The properties whose computed values differ. */
  properties: string[];
}

/** All that differs between two takes, whether it is a cause or follows from one. */
export interface Difference {
  isEmpty: boolean;
  takes: Both<Take>;
  trees: Both<TreeElement[]>;
  pairs: ElementPair[];
  hasSamePixels: boolean;
  /** What needs no further search: text, elements, actions and messages. */
  findings: Finding[];
  /** Added or removed elements that show nothing themselves. */
  blanks: Finding[];
  restyled: Restyled[];
  moved: ElementPair[];
}

function listRestyled({ base, head }: ElementPair, hasSamePixels: boolean): string[] {
  if (base.styleKey === head.styleKey) return [];
  if (isHidden(base) || isHidden(head)) return ['display'];
  // A file may be renamed, or be saved anew, and look as before.
  const isSameLook = (was = '', now = '') =>
    was === now || (hasSamePixels && was.includes('url(') && now.includes('url('));
  return Object.keys({ ...base.style, ...head.style }).filter(
    (name) => !isSameLook(base.style[name], head.style[name]),
  );
}

export function compareTakes(takes: Both<Take>): Difference {
  const { base, head } = takes;
  const trees = { base: toTree(base), head: toTree(head) };
  const pairs = pairElements(trees);
  const hasSamePixels = base.picture === head.picture;
  const effects = { hasSamePixels, hasSameText: base.text === head.text };
  const unpaired = findUnpaired(trees, pairs, effects);
  const findings = [
    ...pairs.flatMap((pair) => compareContent(pair, effects)),
    ...unpaired.findings,
    ...compareActions(takes),
    ...compareMessages(takes),
  ];
  const restyled = pairs
    .map((pair) => ({ ...pair, properties: listRestyled(pair, hasSamePixels) }))
    .filter(({ properties }) => properties.length);
  const moved = pairs.filter((pair) => !haveSameBox(pair.base, pair.head));
  const differences = [findings, restyled, moved, compareErrors(takes)];
  const isEmpty = hasSamePixels && differences.every(({ length }) => !length);
  return {
    isEmpty,
    takes,
    trees,
    pairs,
    hasSamePixels,
    findings,
    blanks: unpaired.blanks,
    restyled,
    moved,
  };
}
