import { lazyPanel } from '../api/manager/lazy-panel.tsx';
import { add, types } from '../api/manager/registry.ts';
import { PANEL_ID, PARAM_KEY } from './protocol.ts';

/** Adds the Controls panel. */
export default function setUpControls(): void {
  add(PANEL_ID, {
    type: types.PANEL,
    title: 'Controls',
    paramKey: PARAM_KEY,
    render: lazyPanel(async () => (await import('./panel/controls-panel.tsx')).default),
  });
}
