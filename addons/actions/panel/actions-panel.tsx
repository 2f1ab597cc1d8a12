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
import {
  type ActionLog,
  countMessages,
  type LogState,
  omitMessages,
  type Row,
} from '../log/action-log.ts';
import { saveShowsConsole } from '../log/console-setting.ts';
import { createRowFilter, type Filtered } from '../log/filter-rows.ts';
import type { LiveLink } from '../log/live-link.ts';
import { WATCH_CONSOLE } from '../protocol.ts';
import type { ActionsParameters } from '../types.ts';
import { EmptyPanel } from './empty-panel.tsx';
import { PANEL_CSS } from './panel-css.ts';
import { PanelToolbar } from './panel-toolbar.tsx';
import type { TreeModel } from './tree-model.ts';
import { usePlaceButton } from './use-place-button.ts';
import { createValueCommands } from './value-commands.ts';
import { ValueTree } from './value-tree.tsx';

const MESSAGE_MS = 3000;
/** A long message stays for as long as it takes to read. */
const CHARACTER_MS = 60;

export interface ActionsPanelProps {
  log: ActionLog;
  link: LiveLink;
  model: TreeModel;
}

/** A message that goes away by itself. */
function useMessage(): [string, (text: string) => void] {
  const [message, setMessage] = useState<{ text: string }>();
  useEffect(() => {
    if (!message) return;
    const time = Math.max(MESSAGE_MS, message.text.length * CHARACTER_MS);
    const timer = setTimeout(() => setMessage(undefined), time);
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
      <div className="pk-empty">
        <p>{isSearching ? 'Searching…' : `No action matches “${filter.trim()}”.`}</p>
      </div>
    );
  }
  if (state.waiting > 0) {
    return (
      <div className="pk-empty">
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
  const whole = useSyncExternalStore(log.subscribe, log.get, log.get);
  const { showsConsole } = whole;
  const select = (all: readonly Row[]) => (showsConsole ? all : omitMessages(all));
  const state = { ...whole, rows: useMemo(() => select(whole.rows), [whole.rows, showsConsole]) };
  const filter = useDeferredValue(state.filter);
  const { rows, isComplete } = useFilteredRows(state.rows, filter);
  const [message, say] = useMessage();
  const commands = useMemo(() => createValueCommands(link, say), [link, say]);
  const [follow, offerFollow] = useState<{ run(): void }>();
  const PlaceButton = usePlaceButton(link, say);

  function toggleConsole(): void {
    log.showConsole(!showsConsole);
    saveShowsConsole(!showsConsole);
    api.emit(WATCH_CONSOLE, !showsConsole);
  }

  return (
    <section className="pka" aria-label="Actions">
      <PanelToolbar
        log={log}
        state={state}
        shown={rows.length}
        message={message}
        onFollow={follow?.run}
        hidden={showsConsole ? 0 : countMessages(whole.rows)}
        onToggleConsole={toggleConsole}
        onExport={() => commands.download(select(log.getAllRows()))}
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
          PlaceButton={PlaceButton}
          offerFollow={offerFollow}
        />
      ) : (
        <NoRows state={state} filter={filter} isSearching={!isComplete} />
      )}
    </section>
  );
}
