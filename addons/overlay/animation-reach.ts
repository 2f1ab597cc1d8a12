/** What an animation can move or hide: nothing, its target and what is inside it, or anything. */
export type Reach = 'nothing' | 'subtree' | 'page';

/** The fields of a keyframe that are no CSS properties. */
const KEYFRAME_FIELDS = ['offset', 'computedOffset', 'easing', 'composite'];

/** Each family stands for itself and its longhands, as `mask` does for `maskPosition`. */
const PAINT_FAMILIES = ['background', 'fill', 'mask', 'outline'];
const PAINT_PROPERTIES = [
  ...['filter', 'backdropFilter', 'zIndex'],
  ...['strokeDasharray', 'strokeDashoffset', 'strokeOpacity'],
];
/** As in `borderTopColor`, `color` and `boxShadow`. */
const PAINT_ENDINGS = ['Color', 'color', 'Shadow'];

const SUBTREE_FAMILIES = ['transform', 'perspective', 'clip', 'offset'];
/** In a keyframe, the CSS property `offset` is called `cssOffset`. */
const SUBTREE_PROPERTIES = ['translate', 'rotate', 'scale', 'opacity', 'visibility', 'cssOffset'];

const isInFamily = (property: string, families: string[]) =>
  families.some((family) => property.startsWith(family));

/** Whether a property changes how boxes look, and never where they are. */
const onlyPaints = (property: string) =>
  PAINT_PROPERTIES.includes(property) ||
  isInFamily(property, PAINT_FAMILIES) ||
  PAINT_ENDINGS.some((ending) => property.endsWith(ending)) ||
  (property.startsWith('border') && property.endsWith('Radius'));

/** Whether a property moves or hides an element and its content, and leaves the rest in place. */
const staysInSubtree = (property: string) =>
  SUBTREE_PROPERTIES.includes(property) || isInFamily(property, SUBTREE_FAMILIES);

export function getReach(effect: KeyframeEffect): Reach {
  const properties = effect
    .getKeyframes()
    .flatMap(Object.keys)
    .filter((name) => !KEYFRAME_FIELDS.includes(name) && !onlyPaints(name));
  if (!properties.length) return 'nothing';
  if (!properties.every(staysInSubtree)) return 'page';
  return effect.pseudoElement ? 'nothing' : 'subtree';
}
