import { isKind } from '../../overlay/is-kind.ts';
import { type BoxModel, getBoxModel } from '../model/get-box-model.ts';
import { getPixels } from '../model/get-pixels.ts';
import { resolveLength } from '../model/lengths.ts';
import { SIDES } from '../model/sides.ts';
import { isZero } from '../scene/format.ts';
import { Cascade, type Winner } from './cascade/cascade.ts';
import { findShorthand } from './css/shorthands.ts';
import { findSizeProperty, listSizeProperties, TOLERANCE } from './find-size-property.ts';
import { listLonghands } from './list-longhands.ts';
import { type DeclaredValue, findDeclaration, listAliases, readValue } from './read-value.ts';

export interface Cause extends Partial<DeclaredValue> {
  winner: Winner;
}

/** One of an element's lengths, and what set it if that is known. */
export interface Reason {
  kind: 'margin' | 'padding' | 'gap' | 'size';
  /** The physical property, such as `padding-left` or `max-width`. */
  property: string;
  pixels: number;
  /** Whether it is a margin that takes the free room. */
  isAuto?: boolean;
  cause?: Cause;
  /** What the cause's custom property leads to, in turn. */
  aliases: string[];
  /** Where that custom property is set. */
  variable?: Winner;
}

export interface Explanation {
  model: BoxModel;
  reasons: Reason[];
  /** The addresses of the sheets that might win, and cannot be read. */
  closed: string[];
}

type Length = Pick<Reason, 'kind' | 'property' | 'pixels' | 'isAuto'>;

const AXES = ['width', 'height'] as const;

function listSpacing(model: BoxModel, style: CSSStyleDeclaration): Length[] {
  const sides = (['margin', 'padding'] as const).flatMap((kind) =>
    SIDES.map((side) => ({
      kind,
      property: `${kind}-${side}`,
      pixels: model.edges[kind][side],
      isAuto: kind === 'margin' && model.autoMargins.includes(side),
    })),
  );
  if (!/flex|grid/.test(style.display)) return sides;
  const gaps = (['row', 'column'] as const).flatMap((type): Length | [] => {
    const property = `${type}-gap`;
    const stated = resolveLength(style.getPropertyValue(property), () => Number.NaN);
    const pixels = model.gaps.find((gap) => gap.type === type)?.size ?? stated;
    return Number.isNaN(pixels) ? [] : { kind: 'gap', property, pixels };
  });
  return [...sides, ...gaps];
}

/** The properties that an animation or a transition holds, above any rule. */
const listAnimated = (element: Element) =>
  element
    .getAnimations()
    .flatMap(({ effect }) => (isKind(effect, 'KeyframeEffect') ? effect.getKeyframes() : []))
    .flatMap((frame) => Object.keys(frame))
    .map((name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));

function findCauses(element: Element, properties: string[], cascade: Cascade) {
  const style = getComputedStyle(element);
  const longhands = properties.map((property) => listLonghands(property, style));
  const animated = listAnimated(element);
  const isAnimated = (name: string) =>
    animated.includes(name) || animated.includes(findShorthand(name)?.name ?? '');
  const causes = new Map<string | undefined, Cause>();
  for (const [index, winner] of cascade.findWinners(element, longhands).entries()) {
    if (typeof winner === 'string' || longhands[index]?.some(isAnimated)) continue;
    const value = readValue(winner, element);
    // These hand the choice to another rule, or to the browser.
    if (!value?.filled?.startsWith('revert')) causes.set(properties[index], { winner, ...value });
  }
  return causes;
}

/** It does not if something unseen has won, such as a rule in a closed shadow root. */
function agrees({ filled, unset }: Cause, pixels: number, element: Element): boolean {
  const isVoid = unset || filled === 'initial' || filled === 'unset';
  const stated = isVoid ? 0 : filled && getPixels(filled, element);
  return typeof stated !== 'number' || Math.abs(stated - pixels) < TOLERANCE;
}

/** Finds the rule behind each margin, padding, gap and size of an element. */
export function explain(element: Element): Explanation {
  const cascade = new Cascade();
  const model = getBoxModel(element);
  const style = getComputedStyle(element);
  const spacing = listSpacing(model, style);
  const properties = [...spacing.map((it) => it.property), ...AXES.flatMap(listSizeProperties)];
  const causes = findCauses(element, properties, cascade);
  const sizes = (model.isInline ? [] : AXES).flatMap((axis): Length | [] => {
    const property = findSizeProperty(element, axis, (name) => causes.get(name)?.filled);
    return property ? { kind: 'size', property, pixels: Number.parseFloat(style[axis]) } : [];
  });

  const reasons = [...spacing, ...sizes].flatMap((length): Reason | [] => {
    const found = causes.get(length.property);
    const cause = found && agrees(found, length.pixels, element) ? found : undefined;
    const { written = '' } = cause ?? {};
    // A zero is of interest only if a custom property gave it.
    if (isZero(length.pixels) && !written.includes('var(')) return [];
    if (length.kind === 'size' && !cause) return [];
    const variable = findDeclaration(written, element, cascade);
    return { ...length, cause, aliases: listAliases(written, element, cascade), variable };
  });
  return { model, reasons, closed: cascade.listClosed(element) };
}
