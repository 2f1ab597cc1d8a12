import { addons, types } from 'storybook/manager-api';
import { useParameter } from '../../addons/api/manager/hooks.ts';
import type { Manager } from '../../addons/api/manager/manager.ts';
import type { Entry } from '../../addons/api/manager/types.ts';
import { AddonBoundary } from '../shell/addon-boundary.tsx';
import { PanelTitle } from '../shell/panel-title.tsx';
import { ExplainJsxFault } from './explain-jsx-fault.ts';
import { Themed } from './themed.tsx';

/** Storybook reads `paramKey` for panels alone. */
function Tool({ entry }: { entry: Entry }) {
  const disabled = useParameter(entry.paramKey ?? '')?.disable;
  return disabled ? null : <entry.render active />;
}

/** Shows one of our panels or tools in Storybook's manager. */
export function addEntry(manager: Manager, entry: Entry): void {
  const { id, paramKey } = entry;
  const match = ({ storyId, viewMode }: { storyId?: string; viewMode?: string }) =>
    entry.match?.({ storyId, viewMode: viewMode === 'story' ? 'story' : 'docs' }) ?? true;
  const title = () => (
    <Themed manager={manager} layout="title">
      <PanelTitle panel={entry} />
    </Themed>
  );
  const renderTool = () => (
    <Themed manager={manager} layout="tool">
      <AddonBoundary id={id} compact>
        <ExplainJsxFault>
          <Tool entry={entry} />
        </ExplainJsxFault>
      </AddonBoundary>
    </Themed>
  );
  const renderPanel = ({ active = false }) => (
    <div hidden={!active} style={{ height: '100%' }}>
      <Themed manager={manager} layout="panel">
        <AddonBoundary id={id}>
          <ExplainJsxFault>
            <entry.render active={active} />
          </ExplainJsxFault>
        </AddonBoundary>
      </Themed>
    </div>
  );
  if (entry.type === 'panel')
    addons.add(id, { type: types.PANEL, title, paramKey, render: renderPanel });
  else addons.add(id, { type: types.TOOL, title, match, render: renderTool });
}
