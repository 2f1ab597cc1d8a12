import { computeFlow, isLeftOrRight, OPPOSITE, SIDES } from '../model/sides.ts';

/** All the longhands that set a physical property, in an element's writing mode. */
export function listLonghands(property: string, style: CSSStyleDeclaration): string[] {
  const { inlineStart, blockStart } = computeFlow(style);
  const [, prefix = '', last] = /^(.*-)?(\w+)$/.exec(property) ?? [];
  const names = [property, 'all'];
  if (last === 'width' || last === 'height') {
    const isInline = (last === 'width') === isLeftOrRight(inlineStart);
    return [...names, `${prefix}${isInline ? 'inline' : 'block'}-size`];
  }
  const side = SIDES.find((each) => each === last);
  if (!side) return names;
  const logical = {
    [inlineStart]: 'inline-start',
    [OPPOSITE[inlineStart]]: 'inline-end',
    [blockStart]: 'block-start',
    [OPPOSITE[blockStart]]: 'block-end',
  };
  return [...names, prefix + logical[side]];
}
