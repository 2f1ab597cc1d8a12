import { add, types } from '../api/manager/registry.ts';
import type { ManagerSetup } from '../api/manager/types.ts';
import { PARAM_KEY, TOOL_ID } from './constants.ts';
import { OutlineTool } from './outline-tool.tsx';

const setup: ManagerSetup = () => {
  add(TOOL_ID, { type: types.TOOL, title: 'Outlines', paramKey: PARAM_KEY, render: OutlineTool });
};

export default setup;
