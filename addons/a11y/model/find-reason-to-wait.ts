import type { ManagerApi } from '../../api/manager/types.ts';
import { PARAM_KEY } from '../constants.ts';
import type { A11ySettings } from '../types.ts';

/** The setting that keeps the check from running by itself, if there is one. */
export function findReasonToWait(api: ManagerApi): string | undefined {
  const { disable, test, manual } = api.getCurrentParameter<A11ySettings>(PARAM_KEY) ?? {};
  if (disable) return 'parameters.a11y.disable';
  if (test === 'off') return "parameters.a11y.test: 'off'";
  if (manual === true) return 'parameters.a11y.manual';
  return api.getGlobals()[PARAM_KEY]?.manual === true ? 'globals.a11y.manual' : undefined;
}
