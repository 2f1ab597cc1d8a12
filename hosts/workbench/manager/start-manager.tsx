import { type ComponentProps, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { getChannel, setChannel } from '../../../addons/api/window-channel.ts';
import { BUILT_IN_ADDONS } from '../../../addons/built-in-addons.ts';
import { selectAddons } from '../../../stories/run-addons.ts';
import { hostEntry } from '../../shell/host-entry.tsx';
import { ManagerProvider } from '../../shell/manager-provider.tsx';
import { SHELL_CSS } from '../../shell/shell-css.ts';
import { fetchCatalog, watchCatalog } from '../browser/fetch-catalog.ts';
import { followTheme } from './brand/follow-theme.ts';
import { followAffected } from './filter/follow-affected.ts';
import { followStoryOptions } from './follow-story-options.ts';
import { listenForShortcuts } from './listen-for-shortcuts.ts';
import { failures, loadSides, type ManagerOptions } from './load-sides.ts';
import { Navigation } from './navigation.ts';
import { dropUnmovableFrame, placeFrame } from './place-frame.ts';
import { connectFrames } from './refs/connect-frames.ts';
import { loadVariants } from './variants/variants-place.tsx';
import { Workbench } from './workbench.tsx';
import { WORKBENCH_CSS } from './workbench-css.ts';

function App(props: Omit<ComponentProps<typeof Workbench>, 'problems'>) {
  const { problems } = useSyncExternalStore(failures.subscribe, failures.get);
  return <Workbench {...props} problems={problems} />;
}

/** Runs `index.html`, for as long as the page lives. */
export async function startManager(options: ManagerOptions): Promise<void> {
  dropUnmovableFrame();
  const channel = getChannel();
  const manager = new Manager(channel);
  const addons = selectAddons(BUILT_IN_ADDONS);
  manager.addShortcuts(addons);
  listenForShortcuts(manager);
  followTheme();
  followStoryOptions(manager);
  if (options.socket) followAffected(options.socket);
  manager.api.on('openInEditorRequest', async (request) =>
    (await import('./answer-editor-request.ts')).answerEditorRequest(manager.api, request),
  );

  const followCatalog = watchCatalog(options.socket);
  // The project's tabs follow ours.
  const [catalog, startSides] = await Promise.all([
    fetchCatalog(),
    manager.load(addons).then(() => loadSides(options)),
    // Before the frame is connected, or the story would first play there.
    new URLSearchParams(location.search).has('variants') && loadVariants(),
  ]);
  const navigation = new Navigation(manager, catalog);
  followCatalog((next) => navigation.setCatalog(next));
  if (options.socket)
    void import('./save/offer-saving.ts').then((each) => each.offerSaving(manager, navigation));
  startSides(manager, navigation);
  manager.adaptEntries(hostEntry);
  const { socket } = options;
  if (socket)
    void import('./tests/start-tests.tsx').then((it) => it.startTests(socket, navigation));

  // Connected once the panels are there, so that they hear every event.
  const attachFrame = (stage: HTMLElement | null) => {
    if (!stage) return;
    const { storyId, viewMode } = manager.state.get();
    const frame = placeFrame(stage, storyId, viewMode);
    setChannel(connectFrames(frame, navigation));
  };
  adoptStyles(document, SHELL_CSS + WORKBENCH_CSS);
  createRoot(document.getElementById('root') as HTMLElement).render(
    <ManagerProvider manager={manager} root={document}>
      <App navigation={navigation} attachFrame={attachFrame} />
    </ManagerProvider>,
  );
}
