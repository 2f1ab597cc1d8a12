import * as events from '../../../channel/core-events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import type { PreparedStory } from '../../../stories/prepare-story.ts';
import { type IndexEntry, isStoryEntry } from '../../../stories/protocol/catalog.ts';
import {
  CURRENT_STORY_WAS_SET,
  STORY_FINISHED,
  STORY_UNCHANGED,
} from '../../../stories/storybook-events.ts';
import { DOCS_PREPARED, DOCS_RENDERED } from '../protocol.ts';

export interface PreviewSource {
  readonly entries: ReadonlyMap<string, IndexEntry>;
  readonly shownStory: PreparedStory | undefined;
  loadStory(id: string): Promise<PreparedStory>;
}

/** How the page says that it has started, or cannot. */
export interface Start {
  resolve(source: PreviewSource): void;
  reject(error: Error): void;
}

/** The test runner looks up the name of the event that it waits for. */
const CORE_EVENTS = {
  ...events,
  CURRENT_STORY_WAS_SET,
  DOCS_PREPARED,
  DOCS_RENDERED,
  STORY_FINISHED,
  STORY_UNCHANGED,
};

const describeStory = ({ info, initialGlobals, storyGlobals }: PreparedStory) => ({
  ...info,
  kind: info.title,
  story: info.name,
  args: info.initialArgs,
  globals: { ...initialGlobals, ...storyGlobals },
  storyGlobals,
});

type Stories = Record<string, ReturnType<typeof describeStory>>;

function createStore(starting: Promise<PreviewSource>, getSource: () => PreviewSource | undefined) {
  const store = {
    /** Tools only look whether it is set. */
    cachedCSFFiles: undefined as Stories | undefined,
    get storyIndex() {
      return { v: 5, entries: Object.fromEntries(getSource()?.entries ?? []) };
    },
    loadStory: async ({ storyId }: { storyId: string }) =>
      describeStory(await (await starting).loadStory(storyId)),
    async cacheAllCSFFiles() {
      const entries = [...(await starting).entries.values()].filter(isStoryEntry);
      const stories = await Promise.all(entries.map(({ id }) => store.loadStory({ storyId: id })));
      store.cachedCSFFiles = Object.fromEntries(stories.map((story) => [story.id, story]));
    },
    extract(): Stories {
      if (store.cachedCSFFiles) return store.cachedCSFFiles;
      throw new Error('previewkit: call cacheAllCSFFiles() and wait for it, before extract().');
    },
    raw: () => Object.values(store.extract()),
  };
  return store;
}

/**
 * Sets the globals of Storybook's that test runners and screenshot tools read. They look as soon
 * as the page has loaded, which is before the project's preview has.
 */
export function exposePreview(channel: ChannelLike): Start {
  let start!: Start;
  const starting = new Promise<PreviewSource>((resolve, reject) => {
    start = { resolve, reject };
  });
  let source: PreviewSource | undefined;
  let phase = 'preparing';
  const selectionStore: { selection?: object } = {};
  const ready = starting.then((started) => {
    source = started;
  });
  // The page shows the cause, also when no tool asks.
  ready.catch(() => {});
  listen(channel, {
    [CURRENT_STORY_WAS_SET]: (selection) => {
      selectionStore.selection = selection;
    },
    [events.STORY_RENDER_PHASE_CHANGED]: ({ newPhase }) => {
      phase = newPhase;
    },
    [STORY_FINISHED]: () => {
      phase = 'finished';
    },
  });
  const storyStore = createStore(starting, () => source);
  const preview = {
    channel,
    selectionStore,
    storyStore,
    loadStory: storyStore.loadStory,
    storeInitializationPromise: ready,
    ready: () => ready,
    extract: () => storyStore.cacheAllCSFFiles().then(storyStore.extract),
    get storyStoreValue() {
      return source && storyStore;
    },
    get currentRender() {
      const story = source?.shownStory;
      return story && { type: 'story', id: story.info.id, phase, story: describeStory(story) };
    },
    get storyRenders(): object[] {
      return preview.currentRender ? [preview.currentRender] : [];
    },
  };
  Object.assign(globalThis, {
    __STORYBOOK_PREVIEW__: preview,
    __STORYBOOK_STORY_STORE__: storyStore,
    __STORYBOOK_MODULE_CORE_EVENTS__: CORE_EVENTS,
    // The page names its own framework here once the project has loaded.
    STORYBOOK_ENV: 'react',
  });
  return start;
}
