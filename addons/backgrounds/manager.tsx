import { add, types } from '../api/manager/registry.ts';
import type { ManagerSetup } from '../api/manager/types.ts';
import { BackgroundsTool } from './backgrounds-tool.tsx';
import { PARAM_KEY, TOOL_ID } from './constants.ts';

const setup: ManagerSetup = () => {
  add(TOOL_ID, {
    type: types.TOOL,
    title: 'Backgrounds',
    paramKey: PARAM_KEY,
    render: BackgroundsTool,
  });
};

export default setup;
