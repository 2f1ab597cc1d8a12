import { add, types } from '../../../../addons/api/manager/registry.ts';
import type { DevSocket } from '../../../../stories/protocol/dev-server.ts';
import { TESTS_CHANGED } from '../../../../stories/protocol/test-results.ts';
import type { Navigation } from '../navigation.ts';
import { getTestsSlot } from '../sidebar-tests.ts';
import { watchStatuses } from '../status/statuses.ts';
import { TESTS_ID } from './outcomes.ts';
import { ResultPanel } from './result-panel.tsx';
import { RowButton, runRow } from './row-button.tsx';
import { TestsFoot } from './tests-foot.tsx';
import { applyChange, loseServer, testsStore } from './tests-store.ts';

const PANEL_ID = `${TESTS_ID}/panel`;

const getResult = (storyId = '') => testsStore.get().stories.get(storyId)?.result;

/** Adds the tests to the sidebar, and a panel for a story's result, for as long as the page lives. */
export function startTests(socket: DevSocket, navigation: Navigation): void {
  const { manager } = navigation;
  const { api, state } = manager;
  manager.use(TESTS_ID, () =>
    add(PANEL_ID, {
      type: types.PANEL,
      title: 'Test result',
      // By the selection, since a story whose file does not load is never prepared.
      match: () => !!getResult(state.get().storyId),
      render: ResultPanel,
    }),
  );
  // A change of an addon's state has each `match` asked again.
  testsStore.subscribe(() => {
    const result = getResult(state.get().storyId);
    if (result !== api.getAddonState(TESTS_ID)) api.setAddonState(TESTS_ID, result);
  });
  watchStatuses('selected', (selected) => {
    const isOurs = selected.some(
      ({ typeId, storyId }) => typeId === TESTS_ID && getResult(storyId),
    );
    // An addon with a status on this story opens its own panel.
    if (isOurs && selected.length === 1) api.openPanel(PANEL_ID);
  });
  getTestsSlot().set({
    tests: {
      Foot: (props) => <TestsFoot navigation={navigation} {...props} />,
      RowButton,
      run: runRow,
      onOpen: (storyId) => getResult(storyId)?.failure && api.openPanel(PANEL_ID),
    },
  });
  socket.on(TESTS_CHANGED, applyChange);
  socket.on('vite:ws:disconnect', loseServer);
  socket.send(TESTS_CHANGED);
}
