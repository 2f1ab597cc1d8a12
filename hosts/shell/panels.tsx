import { type KeyboardEvent, memo, type ReactNode, useId, useRef } from 'react';
import { useManagerState } from '../../addons/api/manager/context.ts';
import { useManagerApi } from '../../addons/api/manager/hooks.ts';
import type { Entry } from '../../addons/api/manager/types.ts';
import { AddonBoundary } from './addon-boundary.tsx';
import { PanelTitle } from './panel-title.tsx';
import { useEntries } from './use-entries.ts';
import { useTabInView } from './use-tab-in-view.ts';

/** Memoised, so that dragging a splitter does not render every panel again. */
const PanelContent = memo(({ panel, active }: { panel: Entry; active: boolean }) => (
  <AddonBoundary id={panel.id}>
    <panel.render active={active} />
  </AddonBoundary>
));

function moveBetweenTabs(event: KeyboardEvent<HTMLElement>): void {
  const tabs = [...event.currentTarget.children] as HTMLElement[];
  const at = tabs.indexOf(event.target as HTMLElement);
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  tabs.at(to)?.focus();
  tabs.at(to)?.click();
}

/** The addons' panels under a row of tabs. `children` go at the end of that row. */
export function Panels({ children }: { children?: ReactNode }) {
  const panels = useEntries('panel');
  const api = useManagerApi();
  const chosen = useManagerState('Panels', (state) => state.selectedPanel);
  const selected = panels.find(({ id }) => id === chosen) ?? panels[0];
  const prefix = useId();
  const row = useRef<HTMLDivElement>(null);
  useTabInView(row, selected?.id);
  return (
    <div className="pk-panels">
      <div className="pk-panels-bar">
        {selected && (
          <div
            ref={row}
            className="pk-tabs"
            role="tablist"
            aria-label="Panels"
            onKeyDown={moveBetweenTabs}
          >
            {panels.map((panel, index) => (
              <button
                key={panel.id}
                type="button"
                className="pk-tab"
                role="tab"
                id={`${prefix}tab${index}`}
                aria-controls={`${prefix}panel${index}`}
                aria-selected={panel === selected}
                tabIndex={panel === selected ? 0 : -1}
                onClick={() => api.setSelectedPanel(panel.id)}
              >
                <PanelTitle panel={panel} />
              </button>
            ))}
          </div>
        )}
        <div className="pk-panels-end">{children}</div>
      </div>
      {panels.map((panel, index) => (
        <div
          key={panel.id}
          className="pk-panel"
          role="tabpanel"
          id={`${prefix}panel${index}`}
          aria-labelledby={`${prefix}tab${index}`}
          hidden={panel !== selected}
        >
          <PanelContent panel={panel} active={panel === selected} />
        </div>
      ))}
      {!selected && <p className="pk-no-panels">No addon has a panel here.</p>}
    </div>
  );
}
