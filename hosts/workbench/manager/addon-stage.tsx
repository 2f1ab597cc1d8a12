import { type ReactNode, useLayoutEffect, useSyncExternalStore } from 'react';
import { useManagerScope, useManagerState } from '../../../addons/api/manager/context.ts';
import type { Entry } from '../../../addons/api/manager/types.ts';
import { useStyles } from '../../../addons/api/manager/use-styles.ts';
import { AddonBoundary } from '../../shell/addon-boundary.tsx';
import { PanelTitle } from '../../shell/panel-title.tsx';
import { useEntries } from '../../shell/use-entries.ts';
import { getCustomQuery, setCustomQuery } from './custom-query.ts';
import { PreviewWrappers } from './preview-wrappers.tsx';
import { useLayout } from './use-layout.ts';

const CSS = `
.wb-views { flex: none; height: 36px; padding: 0 6px; border-bottom: 1px solid var(--pk-border); background: var(--pk-surface); }
.wb-views [aria-current="true"] { color: var(--pk-text); box-shadow: inset 0 -2px var(--pk-accent); }
.wb-canvas, .wb-view { position: relative; flex: 1; min-width: 0; min-height: 0; }
.wb-canvas, .wb-slot { display: flex; flex-direction: column; }
.wb-slot { flex: 1; width: 100%; height: 100%; min-height: 0; }
.wb-view { overflow: auto; }
.wb-main:has(.wb-view) .wb-panels { display: none; }`;

type TabSetting = string | { hidden?: boolean; title?: string } | undefined;

/** The addons' tabs, as `parameters.previewTabs` renames and hides them. */
function useTabs(): Entry[] {
  const settings: Record<string, TabSetting> | undefined = useManagerState(
    'AddonStage',
    (state) => state.story?.parameters?.previewTabs,
  );
  return useEntries('tab').flatMap((tab) => {
    const given = settings?.[tab.id];
    const { hidden, title = tab.title } =
      typeof given === 'string' ? { title: given } : (given ?? {});
    return hidden ? [] : { ...tab, title };
  });
}

/** The story's place, inside addons' wrappers. An addon's tab shows there instead when it is chosen. */
export function AddonStage({ children }: { children: ReactNode }) {
  const { manager } = useManagerScope('AddonStage');
  const { showTabs } = useLayout();
  const tabs = useTabs();
  const query = getCustomQuery();
  const wanted = useSyncExternalStore(query.subscribe, () => query.get().params.tab);
  const chosen = tabs.find(({ id }) => id === wanted);
  const tabId = chosen?.id;
  useLayoutEffect(() => {
    if (manager.state.get().tabId !== tabId) manager.state.set({ tabId });
  }, [manager, tabId]);
  useStyles(CSS);
  return (
    <>
      {showTabs && tabs.length > 0 && (
        <nav className="pk-tabs wb-views" aria-label="Views">
          {[undefined, ...tabs].map((tab) => (
            <button
              key={tab?.id ?? ''}
              type="button"
              className="pk-tab"
              aria-current={tab === chosen}
              onClick={() => setCustomQuery({ tab: tab?.id })}
            >
              {tab ? <PanelTitle panel={tab} /> : 'Canvas'}
            </button>
          ))}
        </nav>
      )}
      <PreviewWrappers hidden={!!chosen}>{children}</PreviewWrappers>
      {chosen && (
        <div className="wb-view" key={chosen.id}>
          <AddonBoundary id={chosen.id}>
            <chosen.render active />
          </AddonBoundary>
        </div>
      )}
    </>
  );
}
