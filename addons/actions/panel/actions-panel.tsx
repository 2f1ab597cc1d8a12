import {
  useCallback,
  useDeferredValue,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import { useManagerApi, useParameter } from '../../api/manager/hooks.ts';
import { useStyles } from '../../api/manager/use-styles.ts';
import { CLEAR_ID, PARAM_KEY } from '../constants.ts';
import type { ActionLog, LogState, Row } from '../log/action-log.ts';
import { createRowFilter, type Filtered } from '../log/filter-rows.ts';
import type { LiveLink } from '../log/live-link.ts';
import type { ActionsParameters } from '../types.ts';
import { EmptyPanel } from './empty-panel.tsx';
import { PANEL_CSS } from './panel-css.ts';
import { PanelToolbar } from './panel-toolbar.tsx';
import type { TreeModel } from './tree-model.ts';
import { createValueCommands } from './value-commands.ts';
import { ValueTree } from './value-tree.tsx';

const MESSAGE_MS = 3000;

export interface ActionsPanelProps {
  log: ActionLog;
  link: LiveLink;
  model: TreeModel;
}

/** A message that goes away by itself. */
function useMessage(): [string, (text: string) => void] {
  const [message, setMessage] = useState<{ text: string }>();
  useEffect(() => {
    const timer = message && setTimeout(() => setMessage(undefined), MESSAGE_MS);
    return () => clearTimeout(timer);
  }, [message]);
  return [message?.text ?? '', useCallback((text) => setMessage({ text }), [])];
}

function useFilteredRows(rows: readonly Row[], filter: string): Filtered {
  const [filterRows] = useState(createRowFilter);
  const [pass, setPass] = useState(0);
  const filtered = useMemo(() => filterRows(rows, filter), [filterRows, rows, filter, pass]);
  useEffect(() => {
    const timer = filtered.isComplete ? undefined : setTimeout(() => setPass((count) => count + 1));
    return () => clearTimeout(timer);
  }, [filtered]);
  return filtered;
}

interface NoRowsProps {
  state: LogState;
  filter: string;
  isSearching: boolean;
}

/** Says why the panel has no row to show. */
function NoRows({ state, filter, isSearching }: NoRowsProps) {
  if (state.rows.length > 0) {
    return (
      <div className="pka-empty">
        <p>{isSearching ? 'Searching…' : `No action matches “${filter.trim()}”.`}</p>
      </div>
    );
  }
  if (state.waiting > 0) {
    return (
      <div className="pka-empty">
        <p>The log is paused. Press Pause again to see the calls that are waiting.</p>
      </div>
    );
  }
  return <EmptyPanel />;
}

export function ActionsPanel({ log, link, model }: ActionsPanelProps) {
  useStyles(PANEL_CSS);
  const api = useManagerApi();
  const expandLevel = Number(useParameter<ActionsParameters>(PARAM_KEY)?.expandLevel) || 0;
  const state = useSyncExternalStore(log.subscribe, log.get, log.get);
  const filter = useDeferredValue(state.filter);
  const { rows, isComplete } = useFilteredRows(state.rows, filter);
  const [message, say] = useMessage();
  const commands = useMemo(() => createValueCommands(link, say), [link, say]);
  const [follow, offerFollow] = useState<{ run(): void }>();

  return (
    <section className="pka" aria-label="Actions">
      <PanelToolbar
        log={log}
        state={state}
        shown={rows.length}
        message={message}
        onFollow={follow?.run}
        onExport={() => commands.download(log.getAllRows())}
        onClear={() => api.emit(CLEAR_ID)}
      />
      {rows.length > 0 ? (
        // A new filter starts a new tree, at the newest row.
        <ValueTree
          key={filter}
          rows={rows}
          expandLevel={expandLevel}
          model={model}
          link={link}
          commands={commands}
          offerFollow={offerFollow}
        />
      ) : (
        <NoRows state={state} filter={filter} isSearching={!isComplete} />
      )}
    </section>
  );
}
