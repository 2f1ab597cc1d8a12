import type { Step } from '../play-run.ts';
import type { PlayCall } from '../protocol.ts';

const MAX_LISTED_STEPS = 500;

/** What a run has done. */
export interface Listing {
  steps: Step[];
  calls: PlayCall[];
}

/** `isAhead` is for what only the run before has reached. */
export type Row = ({ step: Step } | { call: PlayCall }) & { isAhead: boolean };

/** The latest steps, and those that hold a listed row or the error. */
function limitSteps({ steps, calls }: Listing, failedStep?: number): Step[] {
  if (steps.length <= MAX_LISTED_STEPS) return steps;
  const latest = steps.slice(-MAX_LISTED_STEPS).map(({ id }) => id);
  const kept = new Set([...latest, ...calls.map(({ parent }) => parent), failedStep]);
  for (const { id, parent } of steps.toReversed()) if (kept.has(id)) kept.add(parent);
  return steps.filter(({ id }) => kept.has(id));
}

const getOrder = (row: Row) =>
  'step' in row ? ([row.step.id, 0] as const) : ([row.call.stepsBefore, row.call.id] as const);

/**
 * The rows inside each step, in the order in which they started, and how many are left out.
 * @param before The run before, whose later rows follow while this one is on its way to one of them.
 */
export function computeRows(now: Listing, failedStep?: number, before?: Listing) {
  const steps = limitSteps(now, failedStep);
  const lastCall = now.calls.at(-1)?.id ?? 0;
  const later = before && {
    steps: limitSteps(before).filter(({ id }) => id > now.steps.length),
    calls: before.calls.filter(({ id }) => id > lastCall),
  };
  const toRows = (listing: Listing, isAhead: boolean): Row[] => [
    ...listing.steps.map((step) => ({ step, isAhead })),
    ...listing.calls.map((call) => ({ call, isAhead })),
  ];
  const rows = [...toRows({ ...now, steps }, false), ...(later ? toRows(later, true) : [])];
  rows.sort((a, b) => getOrder(a)[0] - getOrder(b)[0] || getOrder(a)[1] - getOrder(b)[1]);

  const groups = new Map<number | undefined, Row[]>();
  for (const row of rows) {
    const { parent } = 'step' in row ? row.step : row.call;
    if (!groups.has(parent)) groups.set(parent, []);
    groups.get(parent)?.push(row);
  }
  return { groups, omitted: now.steps.length - steps.length + lastCall - now.calls.length };
}
