import type { Origin } from './trace-style.ts';

const DECLARATION = /^[-\w]+:[^{}]*;$/;

/** Lightning CSS drops the zero of `0.5`, and sets its own spaces and quotes. */
const squeeze = (line: string) => line.replace(/\/\*.*?\*\/|\s|["']|\b0(?=\.)/g, '').toLowerCase();

/** For each line that is one declaration, its text with the line that opens its rule, and without. */
function listKeys(lines: string[]): string[][] {
  let rule = '';
  return lines.map(squeeze).map((line) => {
    if (/[{}]/.test(line)) rule = line.endsWith('{') ? line : '';
    if (!DECLARATION.test(line)) return [];
    // Tailwind gathers the custom properties of each `@theme` into a rule of its own.
    return [...(rule ? [rule + line] : []), ...(line.startsWith('--') ? [line] : [])];
  });
}

/**
 * Lightning CSS, and so Tailwind, gives no map for declarations. For each compiled line, this finds
 * the line of source with the same selector, property and value, if there is exactly one.
 * @param sources By file, the lines of all that was compiled.
 */
export function findDeclarations(
  compiled: string[],
  sources: ReadonlyMap<string, string[]>,
): (Origin | undefined)[] {
  const places = new Map<string, Origin | undefined>();
  for (const [file, lines] of sources) {
    for (const [line, keys] of listKeys(lines).entries())
      for (const key of keys) places.set(key, places.has(key) ? undefined : { file, line });
  }
  return listKeys(compiled).map((keys) => keys.map((key) => places.get(key)).find(Boolean));
}
