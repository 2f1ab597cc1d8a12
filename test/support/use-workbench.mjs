import { afterAll, beforeAll } from 'vitest';
import { startWorkbench } from './workbench.mjs';

/** One dev server on the examples for a test file. The result is filled in before its tests run. */
export function useWorkbench() {
  const workbench = {};
  beforeAll(async () => {
    Object.assign(workbench, await startWorkbench());
  });
  afterAll(() => workbench.close?.());
  return workbench;
}
