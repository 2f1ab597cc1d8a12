import type { Both } from '../take.ts';
import { align, type Pair } from './align.ts';
import { haveSameBox, type TreeElement } from './page.ts';

export type ElementPair = Both<TreeElement>;

/** What two elements must have in common to count as one that has changed. */
const LEAST_LIKENESS = 4;

function score(base: TreeElement, head: TreeElement): number {
  const hasSameTag = base.tag === head.tag;
  if (!hasSameTag && (base.tag.startsWith('::') || head.tag.startsWith('::'))) return 0;
  const likeness =
    (hasSameTag ? 2 : 0) +
    (base.label === head.label ? 2 : 0) +
    (base.styleKey === head.styleKey ? 2 : 0) +
    (base.text === head.text ? (base.text ? 3 : 0.5) : 0) +
    (base.text && head.text ? 0.5 : 0) +
    (base.allText && base.allText === head.allText ? 2 : 0) +
    (base.depth === head.depth ? 1 : 0) +
    (base.rect[2] === head.rect[2] && base.rect[3] === head.rect[3] ? 1 : 0) +
    (haveSameBox(base, head) ? 1 : 0);
  return likeness - LEAST_LIKENESS + 1;
}

/** Finds each element's counterpart. Those that were added or removed are in no pair. */
export function pairElements({ base, head }: Both<TreeElement[]>): ElementPair[] {
  const hasSameShape =
    base.length === head.length &&
    base.every(
      ({ tag, parent }, index) => tag === head[index]?.tag && parent === head[index].parent,
    );
  const get = ([one, other]: Pair) => ({ base: base[one], head: head[other] }) as ElementPair;
  if (hasSameShape) return base.map((_, index) => get([index, index]));
  const scoreAt = (one: number, other: number) =>
    score(base[one] as TreeElement, head[other] as TreeElement);
  return align(base.length, head.length, scoreAt).map(get);
}
