const formatNumber = (value, digits = 3) =>
  value.toLocaleString(
    'en',
    value < 10 ** (digits - 1)
      ? { maximumSignificantDigits: digits }
      : { maximumFractionDigits: 0 },
  );

const computeRatio = ({ storybook, ours }) =>
  storybook === undefined || ours === undefined || (!storybook && !ours)
    ? undefined
    : storybook / ours;

/** Whether a row meets its target, or `undefined` when this run cannot tell. */
export function isMet(row) {
  if (row.error) return false;
  if (row.target?.max !== undefined) return row.ours <= row.target.max;
  const ratio = computeRatio(row);
  return ratio === undefined || row.target === undefined ? undefined : ratio >= row.target;
}

function formatRow(row) {
  const { work, storybook, ours, floor, target, unit = 'ms' } = row;
  // A size is exact, and may be within a few bytes of its budget.
  const digits = unit === 'kB' ? 4 : 3;
  const figure = (value) => (value === undefined ? '-' : `${formatNumber(value, digits)} ${unit}`);
  const times = (value) => (value === undefined ? '-' : `${formatNumber(value)}×`);
  const over = row.isLowerBound ? '> ' : '';
  return [
    work,
    over + figure(storybook),
    figure(ours),
    over + times(computeRatio(row)),
    target?.max === undefined ? times(target) : `≤ ${figure(target.max)}`,
    row.error ? 'FAILED' : ({ true: 'yes', false: 'NO' }[isMet(row)] ?? '-'),
    figure(floor),
    times(computeRatio({ storybook, ours: floor })),
  ];
}

/** The results as a Markdown table. */
export function formatTable(rows) {
  const head = [
    'Work',
    'Storybook or Ladle',
    'previewkit',
    'Ratio',
    'Target',
    'Met',
    'Floor',
    'Its ratio',
  ];
  const body = rows.map(formatRow);
  const widths = head.map((_, i) => Math.max(...[head, ...body].map((cells) => cells[i].length)));
  const rule = widths.map((width) => '-'.repeat(width));
  const pad = (cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]));
  return [head, rule, ...body].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}
