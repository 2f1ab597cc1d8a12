import type { Difference, Restyled } from '../compare/compare-takes.ts';
import type { ElementPair } from '../compare/pair-elements.ts';
import { INHERITED } from '../properties.ts';

const changesAlike = (one: ElementPair, name: string, other: ElementPair, otherName = name) =>
  one.base.style[name] === other.base.style[otherName] &&
  one.head.style[name] === other.head.style[otherName];

/** Leaves out the properties that an element merely inherits, or takes from its `color`. */
export function findOwnChanges({ restyled }: Difference): Restyled[] {
  const byIndex = new Map(restyled.map((each) => [each.head.index, each]));
  return restyled.flatMap((element) => {
    const parent = byIndex.get(element.head.parent);
    const isInherited = (name: string) =>
      INHERITED.test(name) && parent && changesAlike(element, name, parent);
    const isCurrentColor = (name: string) =>
      name !== 'color' && changesAlike(element, name, element, 'color');
    const properties = element.properties.filter(
      (name) => !isInherited(name) && !isCurrentColor(name),
    );
    return properties.length ? { ...element, properties } : [];
  });
}
