import { actionsAddon } from '../../addons/actions/addon.ts';
import { installChannel } from '../../addons/api/window-channel.ts';
import * as events from '../../channel/core-events.ts';
import type { ErrorReport } from '../../channel/events.ts';
import { listen } from '../../channel/listen.ts';
import { eventWrappers } from '../../frameworks/react/event-wrappers.ts';
import { applyReactDecorators } from '../../frameworks/react/react-annotations.tsx';
import { renderComponent } from '../../frameworks/react/render-component.tsx';
import { combineAnnotations } from '../../stories/combine-annotations.ts';
import { readStoryExport } from '../../stories/csf/read-story-export.ts';
import { prepareStory } from '../../stories/prepare-story.ts';
import { Preview } from '../../stories/preview.ts';
import { selectAddons, startAddons } from '../../stories/run-addons.ts';
import { connectTestPackage } from '../../stories/test-package.ts';
import { createTestRenderer } from './create-test-renderer.tsx';
import { createReaders, RecordingChannel } from './record.ts';
import { settle } from './settle.ts';
import { TestManager } from './test-manager.tsx';
import type { RenderOptions, StoryView, TestStory } from './types.ts';

const NAMES = { id: 'test--story', name: 'Story', title: 'Test' };
const storyId = NAMES.id;

function prepare(
  given: TestStory,
  { addons = [], globals, meta: defaultExport, ...overrides }: RenderOptions,
) {
  const { story: own, meta } = readStoryExport(given, defaultExport);
  const story = { ...own, ...combineAnnotations([own, overrides]) };
  const selected = selectAddons([actionsAddon, ...addons]);
  const project = combineAnnotations([
    { render: renderComponent },
    ...selected,
    { initialGlobals: globals },
  ]);
  // Any other story may return text or a DOM node, which its decorators then get as it is.
  const applyDecorators = meta.component ? applyReactDecorators : undefined;
  return {
    addons: selected,
    project,
    story: prepareStory(
      { ...NAMES, story, meta },
      { ...project, applyDecorators, extendContext: connectTestPackage(eventWrappers) },
    ),
  };
}

/** Sets up a preview for one story. `show` renders it. */
export function createView(
  given: TestStory,
  options: RenderOptions,
): { view: StoryView; show(): Promise<void> } {
  const { addons, project, story } = prepare(given, options);
  const channel = new RecordingChannel();
  const readers = createReaders(channel);
  const manager = new TestManager(channel, addons);
  const stopAddons = startAddons(addons, channel);
  const restoreChannel = installChannel(channel);
  const canvasElement = document.body.appendChild(document.createElement('div'));
  const preview = new Preview({
    channel,
    project,
    canvasElement,
    createRenderer: createTestRenderer,
    unmountsFirst: true,
  });

  let args = story.info.initialArgs;
  const failures: ErrorReport[] = [];
  listen(channel, {
    [events.STORY_ARGS_UPDATED]: (update) => {
      args = update.args;
    },
    [events.STORY_THREW_EXCEPTION]: (report) => failures.push(report),
    [events.PLAY_FUNCTION_THREW_EXCEPTION]: (report) => failures.push(report),
  });
  async function run<Result>(work: () => Result): Promise<Awaited<Result>> {
    const result = await settle(work, () => channel.recorded.length);
    const [failure] = failures.splice(0);
    if (failure) throw Object.assign(new Error(failure.message), failure);
    return result;
  }

  const view: StoryView = {
    ...readers,
    canvasElement,
    channel,
    get args() {
      return args;
    },
    get globals() {
      return channel.last(events.GLOBALS_UPDATED)?.[0].globals ?? {};
    },
    emit: (type, ...rest) => run(() => channel.emit(type, ...rest)),
    updateArgs: (updatedArgs) => view.emit(events.UPDATE_STORY_ARGS, { storyId, updatedArgs }),
    resetArgs: (argNames) => view.emit(events.RESET_STORY_ARGS, { storyId, argNames }),
    updateGlobals: (globals) => view.emit(events.UPDATE_GLOBALS, { globals }),
    renderPanel: (panel) => run(() => manager.render(panel)),
    settle: () => run(() => {}),
    cleanup: () =>
      settle(
        async () => {
          await preview.close();
          manager.close();
          stopAddons();
          canvasElement.remove();
          restoreChannel();
          channel.close();
        },
        () => 0,
      ),
  };
  return { view, show: () => run(() => preview.show(story)) };
}
