import type { PrintedPlay } from '../protocol.ts';
import { listNames } from './expression.ts';
import { printExpression } from './print-expression.ts';
import type { Step } from './step.ts';
import { toStatement } from './to-statement.ts';

/** The names that a statement may take from the context of `play`, and from the test module. */
export const PARAMETERS = ['args', 'canvas', 'canvasElement', 'context', 'mount', 'userEvent'];
export const IMPORTS = ['expect', 'fireEvent', 'screen', 'waitFor', 'within'];

export function printPlay(steps: Step[], isTypeScript: boolean): PrintedPlay {
  const statements = steps.map(toStatement);
  const names = new Set(statements.flatMap(listNames));
  const parameters = PARAMETERS.filter((each) => names.has(each)).join(', ');
  const spies = steps.flatMap((step) =>
    step.type === 'calls' && step.isImplicit ? step.path : [],
  );
  return {
    head: `async (${parameters && `{ ${parameters} }`}) => {`,
    lines: statements.map((statement) => `${printExpression(statement, isTypeScript)};`),
    imports: IMPORTS.filter((each) => names.has(each)),
    spies: [...new Set(spies)],
  };
}
