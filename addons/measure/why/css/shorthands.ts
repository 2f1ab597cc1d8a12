import { split } from './split.ts';
import { type ReadVariable, substitute } from './variables.ts';

/** The shorthand that sets a longhand, and the longhand's place among its values. */
export function findShorthand(longhand: string): { name: string; place: number } | undefined {
  if (longhand.endsWith('-gap')) return { name: 'gap', place: longhand === 'row-gap' ? 0 : 1 };
  const [, name, side = ''] =
    /^((?:margin|padding)(?:-inline|-block)?)-(\w+)$/.exec(longhand) ?? [];
  const sides = name?.includes('-') ? ['start', 'end'] : ['top', 'right', 'bottom', 'left'];
  return name ? { name, place: sides.indexOf(side) } : undefined;
}

/**
 * The part of a shorthand's value that one longhand takes, as written and filled in. One custom
 * property may hold several parts.
 */
export function pickPart(value: string, place: number, read: ReadVariable) {
  const parts = split(value, ' ').flatMap((written) => {
    const filled = substitute(written, read);
    return typeof filled === 'string'
      ? split(filled, ' ').map((each) => ({ written, filled: each }))
      : [];
  });
  // A side with no value of its own takes that of the side opposite, or else the first.
  return parts[place] ?? parts[place - 2] ?? parts[0];
}
