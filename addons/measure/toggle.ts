import type { AddonShortcut, ManagerApi } from '../api/manager/types.ts';
import { PARAM_KEY } from './constants.ts';

/** Switches measuring, unless the story has turned it off or fixed it in its own globals. */
export function toggle(api: ManagerApi): void {
  if (api.getCurrentParameter('measure')?.disable || PARAM_KEY in api.getStoryGlobals()) return;
  api.updateGlobals({ [PARAM_KEY]: !api.getGlobals()[PARAM_KEY] });
}

export const SHORTCUTS: AddonShortcut[] = [
  { label: 'Measure', actionName: 'measure', defaultShortcut: ['M'], action: toggle },
];
