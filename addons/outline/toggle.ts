import type { Globals, Parameters } from '../../channel/events.ts';
import type { AddonShortcut, ManagerApi } from '../api/manager/types.ts';
import { PARAM_KEY } from './constants.ts';

/** Storybook takes the text too, as an address may give it. */
export const isOn = (globals: Globals): boolean => String(globals[PARAM_KEY]) === 'true';

export const isDisabled = ({ [PARAM_KEY]: own }: Parameters = {}): boolean =>
  !!(own?.disable || own?.disabled);

/** Switches the outlines, unless the story has turned them off or fixed them in its own globals. */
export function toggle(api: ManagerApi): void {
  if (isDisabled(api.getCurrentStoryData()?.parameters) || PARAM_KEY in api.getStoryGlobals())
    return;
  api.updateGlobals({ [PARAM_KEY]: !isOn(api.getGlobals()) });
}

export const SHORTCUTS: AddonShortcut[] = [
  { label: 'Outlines', actionName: 'outline', defaultShortcut: ['alt', 'O'], action: toggle },
];
