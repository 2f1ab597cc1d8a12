import { add, types } from '../../api/manager/registry.ts';
import type { ManagerApi } from '../../api/manager/types.ts';
import { CodePanel } from './code-panel.tsx';
import { hasCodePanel, PANEL_ID } from './protocol.ts';

export default function setUpCode(api: ManagerApi): void {
  add(PANEL_ID, {
    type: types.PANEL,
    title: 'Code',
    paramKey: 'docs',
    match: ({ storyId, viewMode }) =>
      !!storyId && viewMode === 'story' && hasCodePanel(api.getCurrentParameter('docs')),
    render: ({ active }) => active && <CodePanel />,
  });
}
