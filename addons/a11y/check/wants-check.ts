import type { Globals } from '../../../channel/events.ts';
import type { A11ySettings } from '../types.ts';
import { assertSettings } from './assert-settings.ts';

/** Whether a test is to check a story that has these settings. */
export function wantsCheck(settings: A11ySettings | undefined, globals: Globals): boolean {
  assertSettings(settings);
  const { test = 'off', disable, manual } = settings ?? {};
  return test !== 'off' && !(disable || manual || globals.a11y?.manual);
}
