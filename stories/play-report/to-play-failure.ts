import type { PlayFailure } from '../../addons/api/play-events.ts';
import { isObject } from '../../addons/api/read-field.ts';
import { cutText } from '../../addons/api/text.ts';
import { stripColors } from '../strip-colors.ts';
import { toErrorReport } from '../to-error-report.ts';
import { printValue } from './print-value.ts';

const MAX_FAILURE_TEXT = 20_000;

/** How `storybook/test` words the difference between two values of different types. */
const TWO_TYPES = /^- Expected: ?\n(.*)\n\n\+ Received: ?\n(.*)$/s;

type Edit = (text: string) => string;

function printBoth({ expected, actual, diff }: Record<string, unknown>): string[] {
  // In a frame, `storybook/test` adds `diff`, and replaces each value that is no string by its print.
  if (typeof diff !== 'string' || typeof expected !== 'string' || typeof actual !== 'string')
    return [printValue(expected), printValue(actual)];
  // There, only the diff still tells 1 from '1'.
  return TWO_TYPES.exec(stripColors(diff))?.slice(1) ?? [expected, actual];
}

function getComparison(error: Record<string, unknown>, show: Edit): PlayFailure['comparison'] {
  if (!('expected' in error && 'actual' in error) || error.showDiff === false) return undefined;
  const [expected = '', actual = ''] = printBoth(error);
  // After `not.toBe`, the two are the same, and only the message says what is wrong.
  return expected === actual ? undefined : { expected: show(expected), actual: show(actual) };
}

/**
 * Whatever a play function threw, as text that crosses the channel. It never throws itself.
 * @param hide Takes out of each text what must not be shown.
 */
export function toPlayFailure(error: unknown, hide: Edit = (text) => text): PlayFailure {
  const show: Edit = (text) => cutText(hide(text), MAX_FAILURE_TEXT);
  const { name, message, stack } = toErrorReport(error);
  const failure = { name, message: show(message), stack: stack && show(stack) };
  try {
    return { ...failure, comparison: isObject(error) ? getComparison(error, show) : undefined };
  } catch {
    return failure;
  }
}
