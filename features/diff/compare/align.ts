/** How far from the diagonal a match is looked for, besides the difference in length. */
const BAND = 200;
/** The table has a byte for each cell. */
const MAX_CELLS = 30_000_000;

const [SKIP_BASE, SKIP_HEAD, MATCH] = [1, 2, 3];

export type Pair = [base: number, head: number];

/**
 * Pairs the items of two lists, in order, so that the sum of their scores is greatest.
 * @param score How alike two items are. They are no pair unless it is above 0.
 */
export function align(
  baseLength: number,
  headLength: number,
  score: (base: number, head: number) => number,
): Pair[] {
  const extra = headLength - baseLength;
  const reach = Math.floor(MAX_CELLS / Math.max(baseLength, 1) / 2);
  // The cells of a row are those whose index in the head is this far from that in the base.
  const from = Math.max(Math.min(extra, 0) - BAND, -reach);
  const to = Math.min(Math.max(extra, 0) + BAND, reach);
  const width = to - from + 1;
  const moves = new Uint8Array(baseLength * width);
  let below = new Float64Array(width + 1);
  for (let base = baseLength - 1; base >= 0; base--) {
    const row = new Float64Array(width + 1);
    const [first, last] = [Math.max(base + from, 0), Math.min(base + to, headLength - 1)];
    for (let head = last; head >= first; head--) {
      const cell = head - base - from;
      const own = score(base, head);
      const matched = own > 0 ? own + (below[cell] ?? 0) : 0;
      const [withoutBase, withoutHead] = [below[cell - 1] ?? 0, row[cell + 1] ?? 0];
      const best = Math.max(matched, withoutBase, withoutHead);
      row[cell] = best;
      const skip = best === withoutHead ? SKIP_HEAD : SKIP_BASE;
      moves[base * width + cell] = own > 0 && best === matched ? MATCH : skip;
    }
    below = row;
  }

  const pairs: Pair[] = [];
  for (let [base, head] = [0, 0]; base < baseLength && head < headLength; ) {
    const cell = head - base - from;
    const edge = cell < 0 ? SKIP_HEAD : SKIP_BASE;
    const move = cell < 0 || cell >= width ? edge : moves[base * width + cell];
    if (move === MATCH) pairs.push([base, head]);
    if (move !== SKIP_HEAD) base++;
    if (move !== SKIP_BASE) head++;
  }
  return pairs;
}
