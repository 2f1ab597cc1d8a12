import { add, types } from '../api/manager/registry.ts';
import type { ManagerSetup } from '../api/manager/types.ts';
import { PARAM_KEY, REGISTER_THEMES, TOOL_ID } from './constants.ts';
import { type Registration, ThemesTool } from './themes-tool.tsx';

const setup: ManagerSetup = (api) => {
  add(TOOL_ID, { type: types.TOOL, title: 'Themes', paramKey: PARAM_KEY, render: ThemesTool });
  // A decorator names its themes once, as it is made, which may be while the tool is hidden.
  return api.on(REGISTER_THEMES, (given) => {
    if (!Array.isArray(given?.themes)) return;
    const { themes, defaultTheme } = given;
    api.setAddonState<Registration>(TOOL_ID, { themes: themes.map(String), defaultTheme });
  });
};

export default setup;
