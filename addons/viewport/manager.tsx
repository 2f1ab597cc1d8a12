import { add, setAddonShortcut, types } from '../api/manager/registry.ts';
import type { ManagerSetup } from '../api/manager/types.ts';
import { ADDON_ID, PARAM_KEY, TOOL_ID } from './constants.ts';
import { followDefaults } from './follow-defaults.ts';
import { SHORTCUTS } from './shortcuts.ts';
import { ViewportTool } from './tool/viewport-tool.tsx';

const setup: ManagerSetup = (api) => {
  add(TOOL_ID, {
    type: types.TOOL,
    title: 'Viewport',
    paramKey: PARAM_KEY,
    match: ({ viewMode }) => viewMode !== 'docs',
    render: ViewportTool,
  });
  for (const shortcut of SHORTCUTS) setAddonShortcut(ADDON_ID, shortcut);
  return followDefaults(api);
};

export default setup;
