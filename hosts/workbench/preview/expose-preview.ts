import { STORY_RENDER_PHASE_CHANGED } from '../../../channel/core-events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import type { PreparedStory } from '../../../stories/prepare-story.ts';
import { CURRENT_STORY_WAS_SET, STORY_FINISHED } from '../../../stories/storybook-events.ts';

export interface PreviewSource {
  channel: ChannelLike;
  listIds(): string[];
  loadStory(id: string): Promise<PreparedStory>;
  getShown(): PreparedStory | undefined;
}

const describeStory = ({ info, initialGlobals, storyGlobals }: PreparedStory) => ({
  ...info,
  kind: info.title,
  story: info.name,
  args: info.initialArgs,
  globals: { ...initialGlobals, ...storyGlobals },
  storyGlobals,
});

/** Sets the parts of Storybook's `__STORYBOOK_PREVIEW__` that test runners and screenshot tools read. */
export function exposePreview({ channel, listIds, loadStory, getShown }: PreviewSource): void {
  let phase = 'preparing';
  const selectionStore: { selection?: object } = {};
  listen(channel, {
    [CURRENT_STORY_WAS_SET]: (selection) => {
      selectionStore.selection = selection;
    },
    [STORY_RENDER_PHASE_CHANGED]: ({ newPhase }) => {
      phase = newPhase;
    },
    [STORY_FINISHED]: () => {
      phase = 'finished';
    },
  });
  const load = async ({ storyId }: { storyId: string }) => describeStory(await loadStory(storyId));
  const preview = {
    channel,
    selectionStore,
    storyStore: { loadStory: load },
    loadStory: load,
    ready: async () => {},
    async extract() {
      const stories = await Promise.all(listIds().map((storyId) => load({ storyId })));
      return Object.fromEntries(stories.map((story) => [story.id, story]));
    },
    get currentRender() {
      const story = getShown();
      return story && { type: 'story', id: story.info.id, phase, story: describeStory(story) };
    },
    get storyRenders(): object[] {
      return preview.currentRender ? [preview.currentRender] : [];
    },
  };
  Object.assign(globalThis, { __STORYBOOK_PREVIEW__: preview, STORYBOOK_ENV: 'react' });
}
