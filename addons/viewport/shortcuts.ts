import type { AddonShortcut, ManagerApi } from '../api/manager/types.ts';
import { computeViewport } from './compute-viewport.ts';
import { PARAM_KEY } from './constants.ts';
import { MINIMAL_VIEWPORTS } from './viewports.ts';

/** Steps through the viewports, with no viewport between the last and the first. 0 goes there. */
const go = (step: 1 | -1 | 0) => (api: ManagerApi) => {
  const parameters = api.getCurrentParameter(PARAM_KEY) ?? {};
  const state = computeViewport(parameters, api.getGlobals(), api.getStoryGlobals());
  if (!api.getCurrentStoryData() || parameters.disable || parameters.disabled || state.isFixed)
    return;
  const keys = [state.resetValue, ...(state.options?.keys() ?? Object.keys(MINIMAL_VIEWPORTS))];
  const at = Math.max(0, keys.indexOf(state.value));
  const value = keys.at(step && (at + step) % keys.length);
  api.updateGlobals({
    [PARAM_KEY]: { value, isRotated: state.isRotated && value !== state.resetValue },
  });
};

export const SHORTCUTS: AddonShortcut[] = [
  {
    label: 'Next viewport',
    actionName: 'nextViewport',
    defaultShortcut: ['alt', 'V'],
    action: go(1),
  },
  {
    label: 'Previous viewport',
    actionName: 'previousViewport',
    defaultShortcut: ['alt', 'shift', 'V'],
    action: go(-1),
  },
  {
    label: 'Reset the viewport',
    actionName: 'resetViewport',
    defaultShortcut: ['alt', 'control', 'V'],
    action: go(0),
  },
];
