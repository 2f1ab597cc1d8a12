import type { Axis, AxisValue, Pins } from './list-axes.ts';
import type { Choice } from './selection.ts';

/** Each frame is a whole page, with its own copy of the project's code. */
const MAX_VARIANTS = 16;
/** An axis with more values than this starts with its first few. */
export const FEW_VALUES = 8;
const FIRST_VALUES = 4;

export interface Variant extends Required<Pins> {
  label: string;
}

/** A choice, as it applies to the story on show. */
export interface Side extends Choice {
  title: string;
  /** @default none, where this story cannot vary it */
  axis?: Axis;
  values: AxisValue[];
}

export interface Grid {
  sides: Side[];
  /** Row by row. */
  variants: Variant[];
  /** Only where two things vary. */
  columns?: number;
  /** Why the view differs from what was chosen. */
  notes: string[];
}

export const listUsualValues = ({ values }: Axis): AxisValue[] =>
  values.length > FEW_VALUES ? values.slice(0, FIRST_VALUES) : values;

function toSide(choice: Choice, axes: Axis[], notes: string[]): Side {
  const axis = axes.find(({ id }) => id === choice.id);
  const title = axis?.title ?? choice.id.replace(/^(args|globals)\./, '');
  if (!axis || axis.isFixed) {
    notes.push(
      axis ? `This story sets “${title}” itself.` : `This story has no “${title}” to vary.`,
    );
    return { ...choice, title, values: [] };
  }
  const chosen = axis.values.filter(({ key }) => choice.keys?.includes(key));
  return { ...choice, title, axis, values: chosen.length ? chosen : listUsualValues(axis) };
}

/** Two axes may have a value of the same name, such as a theme and a background. */
function toLabel(value: AxisValue, side: Side, sides: Side[]): string {
  const getLabel = ({ label, title }: AxisValue) => label ?? title;
  const labels = side.values.map(getLabel);
  const isShared = sides.some(
    (other) => other !== side && other.values.some((each) => labels.includes(getLabel(each))),
  );
  return isShared ? `${side.title}: ${value.title}` : getLabel(value);
}

/** The frames that the choices ask for. A story that can vary none of them has one. */
export function computeGrid(choices: Choice[], axes: Axis[]): Grid {
  const notes: string[] = [];
  const sides = choices.map((choice) => toSide(choice, axes, notes));
  const used = sides.filter(({ axis }) => axis);
  let variants: Variant[] = [{ label: '', args: {}, globals: {} }];
  let columns: number | undefined;
  for (const side of used) {
    const before = variants;
    if (side !== used[0]) columns = before.length;
    variants = side.values.slice(0, Math.floor(MAX_VARIANTS / before.length)).flatMap((value) =>
      before.map(({ label, args, globals }) => ({
        label: (label && `${label} · `) + toLabel(value, side, used),
        args: { ...args, ...value.args },
        globals: { ...globals, ...value.globals },
      })),
    );
  }
  const wanted = used.reduce((count, { values }) => count * values.length, 1);
  if (wanted > variants.length)
    notes.push(
      `Showing ${variants.length} of ${wanted} frames, since the limit is ${MAX_VARIANTS}. Choose fewer values.`,
    );
  if (!used.length) variants = [{ label: 'Not varied', args: {}, globals: {} }];
  return { sides, variants, columns, notes };
}
