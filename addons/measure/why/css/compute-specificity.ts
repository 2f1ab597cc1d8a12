import { findClosing, split } from './split.ts';

// Ids, classes and types, as the digits of one number. Browsers stop counting well below this base.
const TYPE = 1;
const CLASS = 2 ** 12;
const ID = CLASS ** 2;

const NAME = String.raw`(?:\\[\da-f]{1,6}\s?|\\[^]|[-\w\u0080-\uffff])+`;
const SIMPLE = String.raw`\[|(#|\.|::?)?(${NAME})([(|])?`;

const computeHighest = (list: string) => Math.max(0, ...split(list, ',').map(computeSpecificity));

function computePseudoClass(name: string, argument: string): number {
  if (name === 'where') return 0;
  if (['is', 'not', 'has'].includes(name)) return computeHighest(argument);
  if (name.startsWith('host')) return CLASS + computeHighest(argument);
  return (
    CLASS + (name.startsWith('nth-') ? computeHighest(/ of (.*)/.exec(argument)?.[1] ?? '') : 0)
  );
}

/** The specificity of one selector as the browser prints it, such that the higher number wins. */
export function computeSpecificity(selector: string): number {
  const simple = new RegExp(SIMPLE, 'gi');
  let total = 0;
  for (let match = simple.exec(selector); match; match = simple.exec(selector)) {
    const [text, sign, name = '', next] = match;
    let argument = '';
    if (text === '[' || next === '(') {
      const end = findClosing(selector, simple.lastIndex - 1);
      argument = selector.slice(simple.lastIndex, end);
      simple.lastIndex = end;
    }
    if (sign === '#') total += ID;
    else if (sign === '.' || text === '[') total += CLASS;
    else if (sign === ':') total += computePseudoClass(name, argument);
    else if (sign === '::') total += TYPE + (name === 'slotted' ? computeHighest(argument) : 0);
    else if (next !== '|') total += TYPE;
  }
  return total;
}
