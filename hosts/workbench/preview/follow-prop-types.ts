import { WATCH } from '../../../addons/controls/protocol.ts';
import { STORY_PREPARED } from '../../../channel/core-events.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import type { Project } from '../../../stories/annotations.ts';
import type { ProjectModules } from '../../../stories/page/modules.ts';
import { prepareEntry } from '../../../stories/page/prepare-entry.ts';
import type { PreparedStory } from '../../../stories/prepare-story.ts';
import type { Preview } from '../../../stories/preview.ts';
import { mayReadArgTypes } from '../../../stories/prop-types/adopt-arg-types.ts';
import type { StoryEntry } from '../../../stories/protocol/catalog.ts';
import { APPLY_URL_STATE, type UrlState } from '../address-protocol.ts';
import { DOCS_RENDERED } from '../protocol.ts';
import type { DocsView } from './docs/docs-view.tsx';

interface Options {
  channel: ChannelLike;
  modules: ProjectModules;
  preview: Preview;
  project: Project;
}

interface OnShow {
  getStory(): { entry: StoryEntry; exports: object; story: PreparedStory } | undefined;
  getDocs(): DocsView | undefined;
}

/**
 * Asks for the whole prop types of what is on show, if anything has a use for them, and hands them
 * on as they come. A compiler is dear, so a story that is only looked at starts none.
 */
export function followPropTypes(options: Options, { getStory, getDocs }: OnShow): void {
  const { channel, modules, preview, project } = options;
  const types = modules.lateTypes;
  if (!types) return;
  let hasControls = false;
  let hasLinkedArgs = new URLSearchParams(location.search).has('args');

  const askForStory = () => {
    const shown = getStory();
    if (!shown) return;
    const { story, entry } = shown;
    const { argTypesRegex, events } = story.info.parameters.actions ?? {};
    const isUsed = argTypesRegex || events || mayReadArgTypes(story);
    types.want(hasControls || hasLinkedArgs || isUsed ? [entry.importPath] : [], false);
  };
  listen(channel, {
    [STORY_PREPARED]: askForStory,
    [WATCH]: () => {
      hasControls = true;
      askForStory();
    },
    [APPLY_URL_STATE]: ({ args }: UrlState) => {
      hasLinkedArgs ||= !!args?.text;
      askForStory();
    },
    [DOCS_RENDERED]: () => types.want(getDocs()?.files ?? [], true),
  });
  types.onArrive = () => {
    const shown = getStory();
    if (shown) preview.updateArgTypes(prepareEntry(shown.entry, { ...shown.exports }, project));
    else getDocs()?.updateArgTypes();
  };
}
