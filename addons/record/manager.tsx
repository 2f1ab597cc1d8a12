import { lazyPanel } from '../api/manager/lazy-panel.tsx';
import { add, types } from '../api/manager/registry.ts';
import type { ManagerApi } from '../api/manager/types.ts';
import { PANEL_ID } from './protocol.ts';

/** Adds the Record panel. */
export default function setUpRecord(api: ManagerApi): void {
  add(PANEL_ID, {
    type: types.PANEL,
    title: 'Record',
    paramKey: 'record',
    // The story of a ref has no file here.
    match: ({ viewMode }) => viewMode === 'story' && !!api.getCurrentParameter('fileName'),
    render: lazyPanel(async () => (await import('./panel/record-panel.tsx')).RecordPanel),
  });
}
