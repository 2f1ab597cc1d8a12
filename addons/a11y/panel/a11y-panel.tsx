import { useSyncExternalStore } from 'react';
import { SCROLL_INTO_VIEW } from '../../api/highlight-events.ts';
import { useManagerApi } from '../../api/manager/hooks.ts';
import { Icon } from '../../api/manager/icon.tsx';
import { useStyles } from '../../api/manager/use-styles.ts';
import type { A11yStore } from '../model/state.ts';
import type { Finding } from '../types.ts';
import { EmptyPanel } from './empty-panel.tsx';
import { FindingDetails } from './finding-details.tsx';
import { ICONS } from './icons.ts';
import { PANEL_CSS } from './panel-css.ts';
import { KIND_NAMES, PanelToolbar } from './panel-toolbar.tsx';

const FindingSummary = ({ finding: { title, id, impact, elements } }: { finding: Finding }) => (
  <>
    <Icon path={ICONS.open} />
    <span className="pky-title">
      {title} <code>{id}</code>
    </span>{' '}
    {impact && (
      <span className="pky-impact" data-impact={impact}>
        {impact}
      </span>
    )}{' '}
    <span className="pky-total">
      {elements.length}{' '}
      <span className="pky-label">{elements.length === 1 ? 'element' : 'elements'}</span>
    </span>
  </>
);

export function A11yPanel({ store, onRun }: { store: A11yStore; onRun(): void }) {
  useStyles(PANEL_CSS);
  const api = useManagerApi();
  const state = useSyncExternalStore(store.subscribe, store.get);
  const { findings, kind, openId } = state;
  const list = findings?.[kind] ?? [];
  const choose = (id?: string, chosen?: string) => {
    store.set({ openId: id, chosen });
    if (chosen) api.emit(SCROLL_INTO_VIEW, chosen);
  };
  const toggle = ({ id, elements }: Finding) =>
    id === openId ? choose() : choose(id, elements[0]?.selector);
  return (
    <div className="pky">
      <PanelToolbar state={state} store={store} onRun={onRun} />
      {list.length ? (
        <ul className="pky-list" key={kind} aria-label={KIND_NAMES[kind]}>
          {list.map((finding) => (
            <li key={finding.id}>
              <button
                type="button"
                className="pky-finding"
                aria-expanded={finding.id === openId}
                onClick={() => toggle(finding)}
              >
                <FindingSummary finding={finding} />
              </button>
              {finding.id === openId && (
                <FindingDetails
                  finding={finding}
                  state={state}
                  store={store}
                  onChoose={(selector) => choose(finding.id, selector)}
                />
              )}
            </li>
          ))}
        </ul>
      ) : (
        <EmptyPanel state={state} />
      )}
    </div>
  );
}
