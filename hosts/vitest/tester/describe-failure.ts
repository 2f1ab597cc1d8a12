import type { TestEntry } from '../protocol.ts';

const NOT_THE_PROJECT = /\/node_modules\/|\/hosts\/vitest\//;

/** The story's error, with what helps to find its cause. Vitest adds the file and the name. */
export function describeFailure(cause: Error, { address }: TestEntry, actions: string[]): Error {
  const parts = [
    cause.message,
    actions.length > 0 && `Last actions:\n${actions.map((line) => `  ${line}`).join('\n')}`,
    address && `Open it: ${address}`,
  ];
  const error = new Error(parts.filter(Boolean).join('\n\n'));
  // An error that was not handled comes inside another, whose stack is only ours.
  const frames = `${cause.stack}\n${Object(cause.cause).stack}`
    .split('\n')
    .filter((line) => /^\s+at /.test(line) && !NOT_THE_PROJECT.test(line));
  const stack = [`${cause.name}: ${error.message}`, ...frames].join('\n');
  // From `expected` and `actual`, Vitest prints the difference.
  const { expected, actual } = cause as { expected?: unknown; actual?: unknown };
  return Object.assign(
    error,
    { name: cause.name, stack },
    'expected' in cause && { expected, actual },
  );
}
