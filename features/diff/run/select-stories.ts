import { UserError } from '../../../server/system/user-error.ts';
import { INIT_ADVICE } from '../../../stories/protocol/init-advice.ts';
import type { CompareRequest } from '../types.ts';
import type { ListedStory } from './list-stories.ts';

export function groupByFile(stories: ListedStory[]): ListedStory[][] {
  const files = new Map<string, ListedStory[]>();
  for (const story of stories) files.set(story.file, [...(files.get(story.file) ?? []), story]);
  return [...files.values()];
}

/**
 * The stories that `--only` and `--shard` leave. A shard has whole files, which are dealt out in
 * the order of their names, so that neighbours, which an edit tends to reach together, spread out.
 */
export function selectStories(
  all: ListedStory[],
  { only, shard }: Pick<CompareRequest, 'only' | 'shard'>,
): ListedStory[] {
  if (!all.length)
    throw new UserError(
      `no stories were found, in the working tree or in the base.\n${INIT_ADVICE}`,
    );
  const matches = ({ id, file }: ListedStory, text: string) =>
    [id, file].some((name) => name.toLowerCase().includes(text.toLowerCase()));
  // A slip must not pass for a comparison that found no change.
  const unmatched = only.find((text) => !all.some((story) => matches(story, text)));
  if (unmatched) {
    throw new UserError(
      `no story has "${unmatched}" in its id or file. Mend --only: previewkit index lists the stories.`,
    );
  }
  const stories = all.filter((story) => !only.length || only.some((text) => matches(story, text)));
  if (!shard) return stories;
  const files = [...new Set(stories.map(({ file }) => file))].sort();
  const own = new Set(files.filter((_, index) => index % shard.count === shard.index - 1));
  return stories.filter(({ file }) => own.has(file));
}
