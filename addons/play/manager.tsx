import { STORY_CHANGED, STORY_MISSING, STORY_PREPARED } from '../../channel/core-events.ts';
import { listen } from '../../channel/listen.ts';
import { lazyPanel } from '../api/manager/lazy-panel.tsx';
import { add, types } from '../api/manager/registry.ts';
import type { ManagerApi } from '../api/manager/types.ts';
import { PLAY_PROGRESS } from '../api/play-events.ts';
import { ADDON_ID, CALLS_ID, PANEL_ID } from './constants.ts';
import { computeCalls } from './listed-calls.ts';
import { PlayTitle } from './panel/play-title.tsx';
import { computeRun, type PlayRun } from './play-run.ts';
import { CALLS, type Calls } from './protocol.ts';

/** Follows the story's `play`, and adds the panel that shows it. */
export default function setUpPlay(api: ManagerApi): () => void {
  const getRun = () => api.getAddonState<PlayRun>(ADDON_ID);
  const forget = () => getRun() && api.setAddonState(ADDON_ID, undefined);
  add(PANEL_ID, {
    type: types.PANEL,
    title: PlayTitle,
    // Storybook's name for the panel.
    paramKey: 'interactions',
    match: ({ viewMode }) => viewMode === 'story' && !!getRun(),
    render: lazyPanel(async () => (await import('./panel/play-panel.tsx')).PlayPanel),
  });
  // `userEvent` types where the focus is, so a press on a tab or a tool would fail a sound story.
  const leaveFocusInStory = (event: MouseEvent) => {
    const isInUse = getRun()?.status === 'running' && document.activeElement?.matches('iframe');
    if (isInUse && event.target instanceof Element && event.target.closest('button'))
      event.preventDefault();
  };
  addEventListener('mousedown', leaveFocusInStory);
  const stopListening = listen(api.getChannel(), {
    [STORY_CHANGED]: forget,
    [STORY_PREPARED]: forget,
    [STORY_MISSING]: forget,
    [PLAY_PROGRESS](news) {
      if (news.type === 'planned') api.setAddonState(CALLS_ID, undefined);
      api.setAddonState(ADDON_ID, computeRun(getRun(), news));
    },
    [CALLS]: (batch: Calls) =>
      batch.storyId === getRun()?.storyId &&
      api.setAddonState<Calls>(CALLS_ID, (last) => computeCalls(last, batch)),
  });
  return () => {
    removeEventListener('mousedown', leaveFocusInStory);
    stopListening();
  };
}
