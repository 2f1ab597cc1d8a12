/** The lines of `text`, each with whether `other` lacks it. A line of `other` answers for one line. */
export function computeChangedLines(text: string, other: string) {
  const spare = new Map<string, number>();
  for (const line of other.split('\n')) spare.set(line, (spare.get(line) ?? 0) + 1);
  return text.split('\n').map((line, index) => {
    const left = spare.get(line) ?? 0;
    spare.set(line, left - 1);
    return { number: index + 1, line, isChanged: left <= 0 };
  });
}
