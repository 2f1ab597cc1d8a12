import { SET_GLOBALS, STORY_CHANGED } from '../../channel/core-events.ts';
import { listen } from '../../channel/listen.ts';
import { getRowKeepers } from '../api/kept-rows.ts';
import { acquireLasting } from '../api/lasting-state.ts';
import { add, types } from '../api/manager/registry.ts';
import type { ManagerApi } from '../api/manager/types.ts';
import { CLEAR_ID, EVENT_ID, PANEL_ID, PARAM_KEY } from './constants.ts';
import { ActionLog } from './log/action-log.ts';
import { loadShowsConsole } from './log/console-setting.ts';
import { createRowKeeper } from './log/create-row-keeper.ts';
import { LiveLink } from './log/live-link.ts';
import { readPayload } from './log/read-payload.ts';
import { ActionsPanel } from './panel/actions-panel.tsx';
import { TreeModel } from './panel/tree-model.ts';
import { MESSAGE, WATCH_CONSOLE } from './protocol.ts';

/** Collects the calls, and adds the panel that shows them. */
export default function setUpActions(api: ManagerApi): () => void {
  const channel = api.getChannel();
  const { value: log, release } = acquireLasting(
    channel,
    'actions.log',
    () => new ActionLog(),
    (unwanted) => unwanted.close(),
  );
  const link = new LiveLink(channel);
  const model = new TreeModel(link);

  if (loadShowsConsole()) log.showConsole(true);
  getRowKeepers(api).set(PANEL_ID, createRowKeeper(log));
  if (log.get().total) api.setBadge(PANEL_ID, log.get().total);
  const unsubscribe = log.subscribe(() => {
    api.setBadge(PANEL_ID, log.get().total);
    link.sync(log);
  });
  const stopListening = listen(channel, {
    [EVENT_ID]: (payload) => {
      const call = readPayload(payload, api.getCurrentParameter(PARAM_KEY));
      if (call) log.add(call);
    },
    [MESSAGE]: (payload) => {
      const call = readPayload(payload, api.getCurrentParameter(PARAM_KEY));
      if (call) log.add({ ...call, isMessage: true });
    },
    // A preview says this as it starts, before any story.
    [SET_GLOBALS]: () => log.get().showsConsole && api.emit(WATCH_CONSOLE, true),
    [CLEAR_ID]: () => log.clear(),
    [STORY_CHANGED]: () => log.changeStory(),
  });
  add(PANEL_ID, {
    type: types.PANEL,
    title: 'Actions',
    paramKey: PARAM_KEY,
    render: () => <ActionsPanel log={log} link={link} model={model} />,
  });

  return () => {
    stopListening();
    release();
    unsubscribe();
    link.point();
    link.close();
  };
}
