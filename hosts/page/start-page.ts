import type { Addon } from '../../addons/api/addon.ts';
import { offerLastingState } from '../../addons/api/lasting-state.ts';
import { installChannel } from '../../addons/api/window-channel.ts';
import { DEFAULT_ADDONS } from '../../addons/default-addons.ts';
import type { Channel } from '../../channel/channel.ts';
import { combineAnnotations } from '../../stories/combine-annotations.ts';
import { prepareStory } from '../../stories/prepare-story.ts';
import { Preview } from '../../stories/preview.ts';
import type { CreateRenderer } from '../../stories/renderer.ts';
import { selectAddons, startAddons } from '../../stories/run-addons.ts';
import { keepGlobals } from './keep-globals.ts';
import type { Memory } from './memory.ts';
import { startManager } from './start-manager.ts';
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
function startPreview(
  channel: Channel,
  addons: Addon[],
  options: MountOptions,
  memory: Memory,
): () => void {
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
  const stopKeeping = keepGlobals(channel, memory, globals);
  void preview.show(prepareStory({ id: 'page', name: 'Page', title: 'Page', story: {} }, project));
  return () => {
    stopKeeping();
    void preview.close();
    stopAddons();
  };
}

export function startPage(channel: Channel, options: MountOptions, memory: Memory): () => void {
  const addons = selectAddons([options.addons ?? DEFAULT_ADDONS].flat(), DEFAULT_ADDONS);
  const withdrawState = offerLastingState(channel, memory.addons);
  const stopManager = startManager(channel, addons, options, memory);
  const stopPreview = startPreview(channel, addons, options, memory);
  // Last, so that events from before the mount are not cleared as the page's story starts.
  const restoreChannel = installChannel(channel);
  return () => {
    stopManager();
    stopPreview();
    withdrawState();
    restoreChannel();
  };
}
