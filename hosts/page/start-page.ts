import type { Addon } from '../../addons/api/addon.ts';
import { listenFirst } from '../../addons/api/listen-first.ts';
import { Manager } from '../../addons/api/manager/manager.ts';
import { installChannel } from '../../addons/api/window-channel.ts';
import { Channel } from '../../channel/channel.ts';
import { PREVIEW_KEYDOWN } from '../../channel/core-events.ts';
import { linkChannels } from '../../channel/transports/link-channels.ts';
import { logger } from '../../logger/logger.ts';
import { DEFAULT_ADDONS } from '../default-addons.ts';
import { combineAnnotations } from '../stories/combine-annotations.ts';
import { listenForPageKeys } from '../stories/listen-for-page-keys.ts';
import { prepareStory } from '../stories/prepare-story.ts';
import { Preview } from '../stories/preview.ts';
import type { CreateRenderer } from '../stories/renderer.ts';
import { selectAddons, startAddons } from '../stories/run-addons.ts';
import type { MountOptions } from './types.ts';

/** The page is its own content, so the decorators run for their effects alone. */
const createEffectsRenderer: CreateRenderer = () => ({
  render({ storyFn, context, onCommit, onError }) {
    try {
      storyFn(context);
    } catch (error) {
      onError(error);
      return;
    }
    onCommit();
  },
  unmount() {},
});

/** Treats the page as a story that renders nothing, so that addons run as in any other host. */
function startPreview(channel: Channel, addons: Addon[], options: MountOptions): () => void {
  const { parameters, shortcuts, globals } = options;
  const project = combineAnnotations([
    ...addons,
    { parameters, initialGlobals: globals },
    { parameters: { shortcuts } },
  ]);
  const stopAddons = startAddons(addons, channel);
  // A script in the head runs before there is a body.
  const canvasElement = document.body ?? document.documentElement;
  const preview = new Preview({
    channel,
    project,
    canvasElement,
    createRenderer: createEffectsRenderer,
  });
  void preview.show(prepareStory({ id: 'page', name: 'Page', title: 'Page', story: {} }, project));
  return () => {
    void preview.close();
    stopAddons();
  };
}

/** Starts the manager on a channel of its own, whose events wait until the panels have loaded. */
function startManager(
  channel: Channel,
  addons: Addon[],
  { panel = true, theme = 'auto' }: MountOptions,
): () => void {
  const managerChannel = new Channel();
  const link = linkChannels(channel, managerChannel);
  const manager = new Manager(managerChannel);
  manager.addShortcuts(addons);
  const stopKeys = listenForPageKeys((event) => {
    manager.press(event);
    channel.emit(PREVIEW_KEYDOWN, { event });
  });
  // The dock and the menus load later, but must hear their input before the app's listeners do.
  const giveUpPlace = listenFirst(() => {});
  let stopped = false;
  let closeDock: (() => void) | undefined;
  if (panel) {
    Promise.all([import('./dock/open-dock.tsx'), manager.load(addons)])
      .then(([{ openDock }]) => {
        if (!stopped) closeDock = openDock(manager, theme);
      })
      .catch((error) =>
        logger.error(
          'previewkit: the dock failed to load. It needs react and react-dom; mount({ panel: false }) does not.',
          error,
        ),
      )
      .finally(() => stopped || link.open());
  } else link.open();
  return () => {
    stopped = true;
    stopKeys();
    giveUpPlace();
    closeDock?.();
    manager.close();
    link.close();
    managerChannel.close();
  };
}

export function startPage(channel: Channel, options: MountOptions): () => void {
  const addons = selectAddons([options.addons ?? DEFAULT_ADDONS].flat(), DEFAULT_ADDONS);
  const stopManager = startManager(channel, addons, options);
  const stopPreview = startPreview(channel, addons, options);
  // Last, so that events from before the mount are not cleared as the page's story starts.
  const restoreChannel = installChannel(channel);
  return () => {
    stopPreview();
    stopManager();
    restoreChannel();
  };
}
