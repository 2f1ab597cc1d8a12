export type Command = [letter: string, numbers: number[]];

/** A letter and all up to the next one. An `e` is no command: it starts an exponent. */
const COMMAND = /([a-df-z])([^a-df-z]*)/gi;
const NUMBER = /[+-]?(\d*\.)?\d+(e[+-]?\d+)?/gi;
const ARC_LENGTH = 7;
/** Where the flags are among an arc's numbers. */
const ARC_FLAGS = [3, 4];
/** How many numbers each command takes. */
const ARITY: Record<string, number> = {
  M: 2,
  L: 2,
  H: 1,
  V: 1,
  C: 6,
  S: 4,
  Q: 4,
  T: 2,
  A: ARC_LENGTH,
};

/** An arc's two flags are one digit each, and minified data puts nothing after them: `0 0180 0`. */
function parseNumbers(text: string, isArc: boolean): number[] {
  const numbers: number[] = [];
  for (let word of text.match(NUMBER) ?? []) {
    while (isArc && word && ARC_FLAGS.includes(numbers.length % ARC_LENGTH)) {
      numbers.push(Number(word[0]));
      word = word.slice(1);
    }
    if (word) numbers.push(Number(word));
  }
  return numbers;
}

/**
 * Each command of SVG path data with its own numbers. A path library would replace only this short
 * file: flatten-path.ts needs curves cut to a tolerance on the screen, which is most of the work.
 */
export function* parseSvgPath(data: string): Generator<Command> {
  for (const [, letter = '', text = ''] of data.matchAll(COMMAND)) {
    const arity = ARITY[letter.toUpperCase()];
    if (!arity) {
      yield ['Z', []];
      continue;
    }
    const numbers = parseNumbers(text, letter.toUpperCase() === 'A');
    // More numbers repeat the command. After a move, they are lines.
    const repeated = letter.replace('M', 'L').replace('m', 'l');
    for (let at = 0; at + arity <= numbers.length; at += arity) {
      yield [at === 0 ? letter : repeated, numbers.slice(at, at + arity)];
    }
  }
}
