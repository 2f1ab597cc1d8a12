/** The share of what failed before that passes now. It is negative where things got worse. */
export const computeScore = (before: number, after: number): number =>
  before === 1 ? 0 : (after - before) / (1 - before);
