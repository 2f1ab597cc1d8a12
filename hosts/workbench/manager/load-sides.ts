import type { Manager } from '../../../addons/api/manager/manager.ts';
import { createStore } from '../../../addons/api/manager/store.ts';
import { getChannel } from '../../../addons/api/window-channel.ts';
import { SET_GLOBALS } from '../../../channel/core-events.ts';
import { logger } from '../../../logger/logger.ts';
import { fetchProblem } from '../../../stories/page/fetch-problem.ts';
import type { Problem } from '../../../stories/protocol/catalog.ts';
import { type DevSocket, type Edit, MODULE_EDITED } from '../../../stories/protocol/dev-server.ts';
import type { AddonFiles } from '../addon-protocol.ts';
import type { Side, SideOptions, Theming } from './compat/side.ts';
import { loadAddons } from './load-addons.ts';
import type { Navigation } from './navigation.ts';

export interface ManagerOptions {
  /** @default none, as in a built site */
  socket?: DevSocket;
  /** The manager sides of the project's addons. @default none */
  addons?: AddonFiles;
  /** The project's `.storybook/manager.*`, and the modules that go with its React. @default none */
  config?: {
    file: string;
    load(): Promise<unknown>;
    loadSide(): Promise<Side>;
    loadTheming?(): Promise<Theming>;
  };
  storybookVersion?: string;
}

type Loaded = Pick<SideOptions, 'theming' | 'router'> & { side: Side };

/** The addons and files that have failed, each named once. */
export const failures = createStore<{ problems: Problem[] }>({ problems: [] });

/** A problem names the file with the fault, which may be one that the failed file imports. */
const failed = new Set<string>();

function report(file: string, error: unknown, problem?: Problem | null): void {
  if (failed.has(file)) return;
  failed.add(file);
  const { problems } = failures.get();
  logger.error(`previewkit: ${file} could not be loaded.`, error);
  failures.set({ problems: [...problems, problem || { file, message: String(error) }] });
}

/** Fast Refresh takes edits to a panel, but shows no fault, and cannot mend a file that never ran. */
function followEdits(socket: DevSocket, file: string): void {
  socket.on<Edit>(MODULE_EDITED, async ({ isForManager }) => {
    if (!isForManager) return;
    const problem = await fetchProblem(file);
    if (problem) report(file, problem.message, problem);
    else if (failed.has(file)) location.reload();
  });
}

/** Resolves with its side even if the file fails, so that what it had registered by then runs. */
async function loadConfig({ socket, config }: ManagerOptions, before: Promise<unknown>) {
  if (!config) return undefined;
  const { file, load, loadSide, loadTheming } = config;
  if (socket) followEdits(socket, file);
  const shared = Promise.all([loadSide(), loadTheming?.().catch(() => undefined)]);
  const loading = shared.then(
    ([side, theming]): Loaded => ({ side, theming }),
    (error) => void report(file, error),
  );
  await before;
  await load().catch(async (error) => report(file, error, socket && (await fetchProblem(file))));
  return loading;
}

/** Addons wait for these events of Storybook's, which our preview has no need to send. */
function announceStart({ api, state }: Manager): void {
  api.once(SET_GLOBALS, () =>
    queueMicrotask(() => {
      const { storyId, viewMode } = state.get();
      const announce = (type: string, payload: object) =>
        getChannel().receive({ type, args: [payload], from: '' });
      announce('previewInitialized', { userAgent: navigator.userAgent });
      if (storyId) announce('storySpecified', { storyId, viewMode });
    }),
  );
}

/**
 * Loads the addons' manager sides and then `manager.*`, as Storybook does. Resolves with the
 * function that starts them.
 */
export async function loadSides(options: ManagerOptions) {
  const { addons, storybookVersion } = options;
  const first = Promise.resolve(
    addons &&
      loadAddons(addons, report).catch((error) =>
        report(addons.entries.map(({ name }) => name).join(', '), error),
      ),
  );
  const sides = await Promise.all([first, loadConfig(options, first)]);
  return (manager: Manager, navigation: Navigation): void => {
    for (const { side, ...modules } of sides.filter((each) => !!each))
      side.startSide({ ...modules, manager, navigation, storybookVersion, onFailure: report });
    if (sides.some(Boolean)) announceStart(manager);
  };
}
