import type { CssFacts, Violation } from '../../../stories/protocol/capture.ts';
import { toMark } from '../compare/compare-content.ts';
import { PixelDifference } from '../compare/compare-pixels.ts';
import type { Difference } from '../compare/compare-takes.ts';
import type { ElementPair } from '../compare/pair-elements.ts';
import { type Finding, UNEXPLAINED_PIXELS } from '../finding.ts';
import type { Both } from '../take.ts';
import { findDrawnAttributes, findStrayAreas } from './explain-pixels.ts';
import { explainParts, explainStyles, type ReadCascade } from './explain-styles.ts';

/** Of the elements that have pixels with no cause, so many have their parts looked at. */
const MAX_SUSPECTS = 10;

export interface Explanation {
  findings: Finding[];
  /** There is none where the pixels are the same. */
  pixels?: PixelDifference;
}

/** The innermost boxes with a new size, since those around them follow. Or else the first to move. */
function findFirstBoxes({ moved }: Difference): Finding[] {
  const size = ({ rect }: ElementPair['base']) => `${rect[2]} × ${rect[3]}`;
  const place = ({ rect }: ElementPair['base']) => `${rect[0]}, ${rect[1]}`;
  const resized = moved.filter(({ base, head }) => size(base) !== size(head));
  const innermost = resized.filter(
    ({ head }, at) => (resized[at + 1]?.head.index ?? Infinity) >= head.end,
  );
  const [name, read] = resized.length ? (['size', size] as const) : (['position', place] as const);
  return (resized.length ? innermost : moved.slice(0, 1)).map((pair) => ({
    kind: 'box',
    element: pair.head.label,
    name,
    old: read(pair.base),
    new: read(pair.head),
    marks: [toMark(pair)],
  }));
}

export function comparePictures({ takes, hasSamePixels }: Difference): PixelDifference | undefined {
  const { base, head } = takes;
  if (hasSamePixels || !base.picture || !head.picture) return undefined;
  return new PixelDifference({ base: base.picture, head: head.picture });
}

/** Tells what changed from what merely follows. Both pages must still be open. */
export async function explain(
  difference: Difference,
  readCascade: ReadCascade,
  css: CssFacts,
): Promise<Explanation> {
  const pixels = comparePictures(difference);
  const { declared, derived } = await explainStyles(difference, readCascade, css);
  const drawings = difference.findings.filter(({ kind }) => kind === 'pixels');
  const found = [...declared, ...difference.findings.filter(({ kind }) => kind !== 'pixels')];
  const listStray = () => (pixels ? findStrayAreas(difference, pixels, found) : []);
  const suspects = [...new Set(listStray().flatMap(({ around }) => around ?? []))];
  for (const pair of suspects.slice(0, MAX_SUSPECTS))
    found.push(...(await explainParts(pair, readCascade)));
  const isVisible = ({ marks }: Finding) => marks.length > 0;
  const hasMoved = difference.moved.length > 0;
  // Each of these counts only if all before it have explained nothing.
  const lastResorts = [
    () => (pixels ? findDrawnAttributes(difference, pixels) : []),
    () => (pixels || hasMoved || derived.length ? difference.blanks : []),
    () => derived,
    () => findFirstBoxes(difference),
  ];
  for (const list of lastResorts) if (!found.some(isVisible)) found.push(...list());
  const stray = listStray().map(({ rect, around }) => ({
    ...UNEXPLAINED_PIXELS,
    element: around?.head.label ?? 'html',
    marks: [{ rect }],
  }));
  // A canvas may have moved, or lie out of view, and so have no stray pixels of its own.
  const unseen = drawings.filter(({ element }) => !stray.some((each) => each.element === element));
  return { findings: [...found, ...stray, ...unseen], pixels };
}

/** The violations that the base does not have on the same element. */
export function findNewViolations(
  { pairs, trees }: Difference,
  violations: Both<Violation[]>,
): Finding[] {
  const baseOf = new Map(pairs.map(({ base, head }) => [head.index, base.index]));
  const known = new Set(violations.base.map(({ rule, element }) => `${rule} ${element}`));
  return violations.head
    .filter(
      ({ rule, element }) => !known.has(`${rule} ${element < 0 ? element : baseOf.get(element)}`),
    )
    .map(({ rule, help, element }) => ({
      kind: 'a11y',
      element: trees.head[element]?.label ?? '',
      name: rule,
      old: null,
      new: help,
      marks: element < 0 ? [] : [{ base: baseOf.get(element), head: element }],
    }));
}
