import { expect, test } from 'vitest';
import { Refusals } from '../../../channel/transports/refusals.ts';
import { spyOnConsole } from '../../support/console.ts';

test('a sender that varies its fault gets 20 warnings, and no more', () => {
  const warn = spyOnConsole('warn');
  const refusals = new Refusals();
  for (let index = 0; index < 100; index++) refusals.warn(`Cause ${index >> 1}.`);
  expect(warn).toHaveBeenCalledTimes(20);
  expect(warn).toHaveBeenLastCalledWith(expect.stringContaining('Cause 19.'));
});
