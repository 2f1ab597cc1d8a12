import { isOutOfFlow } from '../../overlay/computed-styles.ts';
import { getLineage } from '../../overlay/geometry/flat-tree.ts';
import { getBoxModel } from '../model/get-box-model.ts';
import { getPixels } from '../model/get-pixels.ts';
import { getUnresolvedValue } from '../model/lengths.ts';
import { computeFlow, isLeftOrRight } from '../model/sides.ts';

export type Axis = 'width' | 'height';

/** Layout works in steps of 1/64 px, and a few of them can add up. */
export const TOLERANCE = 0.1;

const KEYWORD = /^((min|max|fit)-content|stretch|-webkit-fill-available)$/;

export const listSizeProperties = (axis: Axis): string[] => [
  axis,
  'flex-basis',
  `min-${axis}`,
  `max-${axis}`,
];

const getLayoutParent = (element: Element) =>
  getLineage(element)
    .slice(1)
    .find((each) => !['contents', 'inline'].includes(getComputedStyle(each).display));

/** What 100% most likely is. Where it is not, the size will differ, and no rule is named. */
function getWhole(element: Element, axis: Axis): number | undefined {
  const { position } = getComputedStyle(element);
  const parent = getLayoutParent(element);
  if (parent && !isOutOfFlow(position)) return getBoxModel(parent).contentSize[axis];
  const { offsetParent } = element as Partial<HTMLElement>;
  const isPlaced = offsetParent && getComputedStyle(offsetParent).position !== 'static';
  const holder = isPlaced ? offsetParent : element.ownerDocument.documentElement;
  return axis === 'width' ? holder.clientWidth : holder.clientHeight;
}

function isFlexed(element: Element, axis: Axis): boolean {
  const parent = getLayoutParent(element);
  const style = parent && getComputedStyle(parent);
  if (!style?.display.endsWith('flex') || isOutOfFlow(getComputedStyle(element).position))
    return false;
  const isAcross =
    style.flexDirection.startsWith('row') === isLeftOrRight(computeFlow(style).inlineStart);
  return isAcross === (axis === 'width');
}

/**
 * The property whose value an element's size really took. A `width` that flex or a limit has
 * overruled is not it.
 * @param getDeclared A property's declared value, for browsers that give only the used one.
 */
export function findSizeProperty(
  element: Element,
  axis: Axis,
  getDeclared: (property: string) => string | undefined,
): string | undefined {
  const style = getComputedStyle(element);
  const used = Number.parseFloat(style[axis]);
  const getValue = (name: string) => getUnresolvedValue(element, name) ?? getDeclared(name) ?? '';
  const isMet = (name: string) => {
    const value = getValue(name);
    const whole = value.includes('%') ? getWhole(element, axis) : undefined;
    return Math.abs((getPixels(value, element, whole) ?? Number.NaN) - used) < TOLERANCE;
  };
  const flexes = isFlexed(element, axis);
  const base = flexes && style.flexBasis !== 'auto' ? 'flex-basis' : axis;
  const limits = [`min-${axis}`, `max-${axis}`];
  const met = [base, ...limits].find(isMet);
  if (met || !KEYWORD.test(getValue(base))) return met;
  // A keyword has no number to check, so nothing else may have had a say.
  const isFirm = !flexes || (style.flexGrow === '0' && style.flexShrink === '0');
  const isFree = limits.every((name) =>
    /^(auto|none|[\d.]+px)$/.test(style.getPropertyValue(name)),
  );
  return isFirm && isFree ? base : undefined;
}
