import type { CssFacts } from '../../../stories/protocol/capture.ts';
import { toMark } from '../compare/compare-content.ts';
import type { Difference, Restyled } from '../compare/compare-takes.ts';
import type { TreeElement } from '../compare/page.ts';
import type { ElementPair } from '../compare/pair-elements.ts';
import type { Finding } from '../finding.ts';
import { MAY_FOLLOW_LAYOUT } from '../properties.ts';
import { type Both, forBoth, type Side } from '../take.ts';
import { type Blame, blameProperty } from './blame-property.ts';
import { findOwnChanges } from './find-own-changes.ts';
import { findSwitches } from './find-switches.ts';
import { listLonghands } from './list-longhands.ts';
import { ANY_PSEUDO, type Cascade } from './read-cascade.ts';

/** The browser is asked about so many kinds of element in one story. The rest get computed values. */
const MAX_ASKED = 60;

/** Reads the rules of an element of a page that is still open. */
export type ReadCascade = (side: Side, element: TreeElement) => Promise<Cascade | undefined>;

export interface StyleFindings {
  declared: Finding[];
  /** Computed values that no changed declaration explains. They nearly always follow from one. */
  derived: Finding[];
}

const getValue = ({ style }: TreeElement, name: string, css: CssFacts) =>
  style[name] ?? css.initial[name] ?? '';

/** Elements that have the same markup and the same changes have the same causes. */
function groupAlike(changes: Restyled[], trees: Both<TreeElement[]>): Restyled[][] {
  const groups = new Map<string, Restyled[]>();
  for (const change of changes) {
    const describe = (side: Side) => {
      const { tag, label, attributes, style, parent } = change[side];
      const values = change.properties.map((name) => [name, style[name]]);
      return [tag, label, attributes?.class, trees[side][parent]?.label, values];
    };
    const key = JSON.stringify([describe('base'), describe('head')]);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(change);
  }
  return [...groups.values()];
}

function toFinding(
  { declaration, selectors: _, ...values }: Blame,
  label: string,
  computed?: Finding['computed'],
): Omit<Finding, 'marks'> {
  const { name, selector, origin } = declaration;
  const isVariable = name.startsWith('--');
  const isIndirect = !isVariable && /(var|calc)\(/.test(`${values.old} ${values.new}`);
  return {
    kind: isVariable ? 'variable' : 'style',
    element: origin === 'sheet' ? (selector ?? label) : label,
    name,
    ...values,
    ...(isIndirect && { computed }),
    place: declaration.locate(),
    mayFollowLayout: origin === 'element' && MAY_FOLLOW_LAYOUT.test(name),
  };
}

function explainElement(change: Restyled, cascades: Both<Cascade | undefined>, css: CssFacts) {
  const { base, head } = cascades;
  const isRtl = change.head.style.direction === 'rtl';
  const found = {
    declared: [] as Omit<Finding, 'marks'>[],
    derived: [] as Omit<Finding, 'marks'>[],
  };
  const element = change.head.label;
  const hasNewTag = change.base.tag !== change.head.tag;
  if (hasNewTag)
    found.declared.push({
      kind: 'element',
      element,
      name: 'tag',
      old: change.base.tag,
      new: change.head.tag,
    });

  const selectors: string[] = [];
  for (const property of change.properties) {
    const computed = {
      old: getValue(change.base, property, css),
      new: getValue(change.head, property, css),
    };
    const sets = (name: string) =>
      name === 'all' || listLonghands(name, css, isRtl).includes(property);
    const blames = base && head ? blameProperty({ base, head }, sets) : [];
    selectors.push(...blames.flatMap((blame) => blame.selectors));
    const own = blames.filter(({ declaration }) => !hasNewTag || declaration.origin !== 'browser');
    found.declared.push(...own.map((blame) => toFinding(blame, element, computed)));
    if (blames.length) continue;
    // No declaration shows that a file or a `@keyframes` rule has other content, or why it is unread.
    const isOwn = !base || !head || property === 'animation-name' || computed.new.includes('url(');
    const name = property === 'animation-name' ? '@keyframes' : property;
    found[isOwn ? 'declared' : 'derived'].push({ kind: 'style', element, name, ...computed });
  }
  found.declared.push(...findSwitches(change, selectors));
  return found;
}

/** Asks the browser which declarations are behind the computed styles that differ. */
export async function explainStyles(
  difference: Difference,
  readCascade: ReadCascade,
  css: CssFacts,
): Promise<StyleFindings> {
  const result: StyleFindings = { declared: [], derived: [] };
  const groups = groupAlike(findOwnChanges(difference), difference.trees);
  for (const [index, group] of groups.entries()) {
    const first = group[0] as Restyled;
    const cascades = await forBoth(async (side) =>
      index < MAX_ASKED ? readCascade(side, first[side]) : undefined,
    );
    const { declared, derived } = explainElement(first, cascades, css);
    const withMarks = (finding: Omit<Finding, 'marks'>) => ({
      ...finding,
      marks: group.map(toMark),
    });
    result.declared.push(...declared.map(withMarks));
    result.derived.push(...derived.map(withMarks));
  }
  return result;
}

/**
 * Compares the rules of what has no computed style to read, such as a slider's thumb or a first
 * letter. It is for an element whose pixels differ with no other cause.
 */
export async function explainParts(
  pair: ElementPair,
  readCascade: ReadCascade,
): Promise<Finding[]> {
  const { base, head } = await forBoth((side) =>
    readCascade(side, { ...pair[side], tag: ANY_PSEUDO }),
  );
  if (!base || !head) return [];
  const declared = [...(base[0] ?? []), ...(head[0] ?? [])].filter(
    ({ origin }) => origin === 'sheet',
  );
  return declared.flatMap(({ name, selector }) => {
    const ofRule = ([own = [], ...rest]: Cascade) => [
      own.filter((each) => each.selector === selector),
      ...rest,
    ];
    return blameProperty({ base: ofRule(base), head: ofRule(head) }, (each) => each === name).map(
      (blame) => ({ ...toFinding(blame, pair.head.label), marks: [toMark(pair)] }),
    );
  });
}
