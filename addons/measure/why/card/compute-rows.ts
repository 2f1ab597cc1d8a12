import type { ScaleStep } from '../../model/get-scale.ts';
import { formatLength, formatSpacing, type SpacingOptions } from '../../scene/format.ts';
import type { Cause, Reason } from '../explain.ts';

/** One entry of the card: the sides that have one value from one rule. */
export interface Row {
  kind: Reason['kind'];
  /** Such as `padding top, bottom`. */
  label: string;
  /** Such as `16 = var(--space-4)`. */
  value: string;
  note?: string;
  /** The selector, after the conditions that it is under. */
  rule?: string;
  cause?: Cause;
  variable?: Reason['variable'];
}

const isSame = (a: Reason, b: Reason) =>
  a.kind === b.kind &&
  a.pixels === b.pixels &&
  a.cause?.written === b.cause?.written &&
  a.cause?.winner.style === b.cause?.winner.style;

function computeLabel([{ kind, property }, ...others]: [Reason, ...Reason[]]): string {
  if (others.length === 0) return property;
  const properties = [property, ...others.map((each) => each.property)];
  if (kind === 'size') return properties.join(', ');
  if (kind === 'gap' || properties.length === 4) return kind;
  return `${kind} ${properties.map((each) => each.slice(kind.length + 1)).join(', ')}`;
}

function describeNearest(pixels: number, options: SpacingOptions) {
  const computeMiss = (step: ScaleStep) => Math.abs(step.pixels - Math.abs(pixels));
  const [step] = options.scale?.toSorted((a, b) => computeMiss(a) - computeMiss(b)) ?? [];
  if (!step || !formatSpacing(pixels, { ...options, grid: undefined }).offGrid) return undefined;
  const name = step.name ? ` = ${step.name}` : '';
  return `Off the scale. The nearest is ${formatLength(step.pixels, options)}${name}`;
}

function describeRule({ winner: { rule, selector, style, name } }: Cause): string {
  const important = style.getPropertyPriority(name) ? ['!important'] : [];
  // A nested selector reads better without the brackets around a single parent.
  const plain = selector?.replace(/^:is\(([^(),]+)\)/, '$1');
  return [...(rule?.conditions ?? []), plain ?? 'style attribute', ...important].join(' ');
}

function computeRow(group: [Reason, ...Reason[]], options: SpacingOptions): Row {
  const [{ kind, pixels, cause, aliases, variable, isAuto }] = group;
  const isChecked = kind !== 'size' && !isAuto;
  const text = isChecked ? formatSpacing(pixels, options).text : formatLength(pixels, options);
  const steps = [cause?.written ?? [], ...aliases].flat();
  const nearest = isChecked ? describeNearest(pixels, options) : undefined;
  return {
    kind,
    label: computeLabel(group),
    value: [text, ...(cause?.written === `${pixels}px` ? [] : steps)].join(' = '),
    note: cause?.unset ? `${cause.unset} is not set` : nearest,
    rule: cause && describeRule(cause),
    cause,
    variable,
  };
}

/** @param areTogether Whether two reasons of one rule were also written in one place. */
export function computeRows(
  reasons: Reason[],
  options: SpacingOptions,
  areTogether: (a: Reason, b: Reason) => boolean,
): Row[] {
  const groups: [Reason, ...Reason[]][] = [];
  for (const reason of reasons) {
    const group = groups.find(([first]) => isSame(first, reason) && areTogether(first, reason));
    if (group) group.push(reason);
    else groups.push([reason]);
  }
  return groups.map((group) => computeRow(group, options));
}
