import { readField } from '../../../addons/api/read-field.ts';
import type { TestEntry } from '../protocol.ts';
import type { Stray } from './story-runner.ts';

const NOT_THE_PROJECT = /\/node_modules\/|\/dist\/(hosts|stories|frameworks)\//;
/** A file that Vite has bundled, other than ours. */
const IN_PACKAGE = /\/deps\/(?!previewkit)([^/?:]+)/;

/** The story's error, with what helps to find its cause. Vitest adds the file and the name. */
export function describeFailure(
  cause: Error,
  { address }: Pick<TestEntry, 'address'>,
  actions: string[] = [],
): Error {
  // An error that was not handled comes inside another, whose stack is only ours.
  const all = `${cause.stack}\n${readField(cause.cause, 'stack')}`
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
  const frames = all.filter((line) => !NOT_THE_PROJECT.test(line));
  // Vitest shows no frame of a package's, and there may be no other.
  const inPackage = !frames.length && all.map((line) => IN_PACKAGE.exec(line)?.[1]).find(Boolean);
  const parts = [
    cause.message,
    inPackage && `It was thrown in the bundled package file ${inPackage}.`,
    actions.length > 0 && `Last actions:\n${actions.map((line) => `  ${line}`).join('\n')}`,
    address && `Open it: ${address}`,
  ];
  const error = new Error(parts.filter(Boolean).join('\n\n'));
  const stack = [`${cause.name}: ${error.message}`, ...frames].join('\n');
  // From `expected` and `actual`, Vitest prints the difference.
  const { expected, actual } = cause as { expected?: unknown; actual?: unknown };
  return Object.assign(
    error,
    { name: cause.name, stack },
    'expected' in cause && { expected, actual },
  );
}

/** One error for those that came outside the run of the story that caused them. */
export function describeStrays(strays: Stray[]): Error {
  const parts = strays.map(({ error, entry }) => {
    const source = entry
      ? `The story "${entry.name}" of ${entry.importPath} caused this error after it had ended.`
      : 'This error came from code that ran as a file loaded, or that an earlier story left running.';
    return `${error.message}\n${source}`;
  });
  const [first] = strays;
  const joined = new Error([...new Set(parts)].join('\n\n'), { cause: first?.error });
  return describeFailure(joined, first?.entry ?? {});
}
