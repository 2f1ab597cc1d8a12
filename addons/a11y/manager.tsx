import { lazyPanel } from '../api/manager/lazy-panel.tsx';
import { add, types } from '../api/manager/registry.ts';
import type { ManagerApi } from '../api/manager/types.ts';
import { PANEL_ID, PARAM_KEY } from './constants.ts';
import { drawMarks } from './model/draw-marks.ts';
import { requestChecks } from './model/request-checks.ts';
import { createA11yStore } from './model/state.ts';

/** Has each story checked, and adds the panel that lists the findings. */
export default function setUpA11y(api: ManagerApi): () => void {
  const store = createA11yStore();
  const checks = requestChecks(api, store);
  const teardowns = [
    checks.stop,
    drawMarks(api, store),
    store.subscribe(() => api.setBadge(PANEL_ID, store.get().findings?.violations.length ?? 0)),
  ];
  add(PANEL_ID, {
    type: types.PANEL,
    title: 'Accessibility',
    paramKey: PARAM_KEY,
    match: ({ viewMode }) => viewMode === 'story',
    render: lazyPanel(async () => {
      const { A11yPanel } = await import('./panel/a11y-panel.tsx');
      return () => <A11yPanel store={store} onRun={checks.runNow} />;
    }),
  });
  return () => {
    for (const teardown of teardowns) teardown();
  };
}
