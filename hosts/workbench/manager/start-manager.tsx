import { createRoot } from 'react-dom/client';
import { adoptStyles } from '../../../addons/api/adopt-styles.ts';
import { Manager } from '../../../addons/api/manager/manager.ts';
import { getChannel, setChannel } from '../../../addons/api/window-channel.ts';
import { BUILT_IN_ADDONS } from '../../../addons/built-in-addons.ts';
import { logger } from '../../../logger/logger.ts';
import { fetchProblem } from '../../../stories/page/fetch-problem.ts';
import type { Problem } from '../../../stories/protocol/catalog.ts';
import type { DevSocket } from '../../../stories/protocol/dev-server.ts';
import { selectAddons } from '../../../stories/run-addons.ts';
import { hostEntry } from '../../shell/host-entry.tsx';
import { ManagerProvider } from '../../shell/manager-provider.tsx';
import { SHELL_CSS } from '../../shell/shell-css.ts';
import { fetchCatalog, watchCatalog } from '../browser/fetch-catalog.ts';
import { followTheme } from './brand/follow-theme.ts';
import { followStoryOptions } from './follow-story-options.ts';
import { listenForShortcuts } from './listen-for-shortcuts.ts';
import { Navigation } from './navigation.ts';
import { dropUnmovableFrame, placeFrame } from './place-frame.ts';
import { connectFrames } from './refs/connect-frames.ts';
import { Workbench } from './workbench.tsx';
import { WORKBENCH_CSS } from './workbench-css.ts';

export interface ManagerOptions {
  /** @default none, as in a built site */
  socket?: DevSocket;
  /** The project's `.storybook/manager.*`. @default none */
  config?: { file: string; load(): Promise<unknown> };
}

async function loadConfig({ socket, config }: ManagerOptions): Promise<Problem[]> {
  if (!config) return [];
  try {
    await config.load();
    return [];
  } catch (error) {
    logger.error(`previewkit: ${config.file} could not be loaded.`, error);
    return [
      (socket && (await fetchProblem(config.file))) || {
        file: config.file,
        message: String(error),
      },
    ];
  }
}

/** Runs `index.html`, for as long as the page lives. */
export async function startManager({ socket, config }: ManagerOptions): Promise<void> {
  dropUnmovableFrame();
  const channel = getChannel();
  const manager = new Manager(channel);
  manager.adaptEntries(hostEntry);
  const addons = selectAddons(BUILT_IN_ADDONS);
  manager.addShortcuts(addons);
  listenForShortcuts(manager);
  followTheme();
  followStoryOptions(manager);

  const followCatalog = watchCatalog(socket);
  // The project's tabs follow ours.
  const [catalog, problems] = await Promise.all([
    fetchCatalog(),
    manager.load(addons).then(() => loadConfig({ socket, config })),
  ]);
  const navigation = new Navigation(manager, catalog);
  followCatalog((next) => navigation.setCatalog(next));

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
      <Workbench navigation={navigation} attachFrame={attachFrame} problems={problems} />
    </ManagerProvider>,
  );
}
