import { printKey } from '../code/print-expression.ts';
import type { PrintedPlay, Recording } from '../protocol.ts';

const indent = (line: string) => `  ${line}`;

export const printFunction = ({ head, lines }: PrintedPlay): string =>
  [head, ...lines.map(indent), '}'].join('\n');

/** The lines to paste into a story's file: its import, and the story's fields. */
export function printSource({ play, testModule }: Recording) {
  const imports = [...play.imports, ...(play.spies.length ? ['fn'] : [])].sort();
  const spies = play.spies.map((name) => `${printKey(name)}: fn()`);
  return {
    before: [
      ...(imports.length ? [`import { ${imports.join(', ')} } from '${testModule}';`] : []),
      ...(spies.length ? [`args: { ${spies.join(', ')} },`] : []),
      `play: ${play.head}`,
    ],
    body: play.lines.map(indent),
    after: '},',
  };
}
