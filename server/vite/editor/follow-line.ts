const findOnly = (lines: string[], text: string) =>
  lines.indexOf(text) === lines.lastIndexOf(text) ? lines.indexOf(text) : -1;

/** The index that a line has after an edit, or -1 if it changed or cannot be told from another. */
export function followLine(before: string[], after: string[], index: number): number {
  const shift = after.length - before.length;
  const isAbove = before.slice(0, index + 1).every((text, at) => text === after[at]);
  const isBelow = before.slice(index).every((text, at) => text === after[index + at + shift]);
  if (isAbove && isBelow && shift) return -1;
  if (isAbove || isBelow) return isAbove ? index : index + shift;
  const trim = (lines: string[]) => lines.map((each) => each.trim());
  const text = before[index]?.trim() ?? '';
  return findOnly(trim(before), text) < 0 ? -1 : findOnly(trim(after), text);
}
