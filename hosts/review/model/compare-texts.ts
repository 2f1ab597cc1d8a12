export interface Part {
  text: string;
  differs: boolean;
}

/** With more pairs of words than this, all between the first and the last difference is marked. */
const MAX_WORD_PAIRS = 250_000;

/** So little between two differences is never cut. */
const SHORT_GAP = 8;

/** A number and a colour are one word each. */
const split = (text: string) => text.match(/#?(?:\d+\.(?=\d))?[\p{L}\p{M}\p{N}_]+|\s+|./gsu) ?? [];

/** For each word of each list, whether it is outside their longest common subsequence. */
function findDifferences(a: string[], b: string[]): [boolean[], boolean[]] {
  const differ: [boolean[], boolean[]] = [a.map(() => true), b.map(() => true)];
  if (a.length * b.length > MAX_WORD_PAIRS) return differ;
  const lengths = new Uint32Array((a.length + 1) * (b.length + 1));
  const get = (i: number, j: number) => lengths[i * (b.length + 1) + j] as number;
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      lengths[i * (b.length + 1) + j] =
        a[i] === b[j] ? get(i + 1, j + 1) + 1 : Math.max(get(i + 1, j), get(i, j + 1));
    }
  }
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] === b[j]) {
      differ[0][i++] = false;
      differ[1][j++] = false;
    } else if (get(i + 1, j) >= get(i, j + 1)) i++;
    else j++;
  }
  return differ;
}

function join(words: string[], differs: (index: number) => boolean): Part[] {
  const parts: Part[] = [];
  words.forEach((text, index) => {
    // A mark that broke at each space would be hard to read.
    const isMarked = differs(index) || (text === ' ' && differs(index - 1) && differs(index + 1));
    const last = parts.at(-1);
    if (last?.differs === isMarked) last.text += text;
    else parts.push({ text, differs: isMarked });
  });
  return parts;
}

/** Splits two texts into the words that they share, and those that differ. */
export function compareTexts(before: string, after: string): [Part[], Part[]] {
  const [a, b] = [split(before), split(after)];
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && a[start] === b[start]) start++;
  while (end < most - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  const [inA, inB] = findDifferences(
    a.slice(start, a.length - end),
    b.slice(start, b.length - end),
  );
  return [join(a, (index) => !!inA[index - start]), join(b, (index) => !!inB[index - start])];
}

/** Cuts each shared stretch down to `context` characters beside a difference. */
export const elideShared = (parts: Part[], context: number): Part[] =>
  parts.map((part, index) => {
    const characters = [...part.text];
    const isBetween = index > 0 && index < parts.length - 1;
    if (part.differs || (isBetween && characters.length <= SHORT_GAP)) return part;
    const isLast = index > 0 && index === parts.length - 1;
    const start = index > 0 ? characters.slice(0, context) : [];
    const end = isLast ? [] : characters.slice(Math.max(0, characters.length - context));
    if (start.length + end.length + 1 >= characters.length) return part;
    return { ...part, text: [...start, '…', ...end].join('') };
  });
