import { add, types } from '../api/manager/registry.ts';
import type { ManagerSetup } from '../api/manager/types.ts';
import { TOOL_ID } from './constants.ts';
import { MeasureTool } from './tool/measure-tool.tsx';

const setup: ManagerSetup = () => {
  add(TOOL_ID, {
    type: types.TOOL,
    title: 'Measure',
    paramKey: 'measure',
    render: MeasureTool,
  });
};

export default setup;
