import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  INDEX_FILE,
  type IndexStatus,
  isStoryEntry,
  STATUS_FILE,
  type StoryEntry,
  type StoryIndex,
} from '../../../stories/protocol/catalog.ts';
import type { Site } from '../sides/types.ts';
import type { Both } from '../take.ts';

/** A story of either side. */
export interface ListedStory {
  id: string;
  title: string;
  name: string;
  file: string;
  entries: Partial<Both<StoryEntry>>;
  /** Why a side could not build it. */
  problems: Partial<Both<string>>;
}

function readSite({ dir }: Site) {
  const read = (name: string) => JSON.parse(readFileSync(join(dir, name), 'utf8'));
  const index: StoryIndex = read(INDEX_FILE);
  const status: IndexStatus | undefined = existsSync(join(dir, STATUS_FILE))
    ? read(STATUS_FILE)
    : undefined;
  const stories = Object.values(index.entries ?? {}).filter(isStoryEntry);
  const problems = new Map<string, string>();
  for (const { file, message, partial, stops } of status?.problems ?? []) {
    if (partial) continue;
    for (const stopped of stops ?? [file]) problems.set(stopped, `${file}: ${message}`);
  }
  return { entries: new Map(stories.map((entry) => [entry.id, entry])), problems };
}

/** The stories of both sites, in the order of the head's sidebar, with the removed ones last. */
export function listStories(sites: Both<Site>): ListedStory[] {
  const [base, head] = [readSite(sites.base), readSite(sites.head)];
  const stories = [...new Set([...head.entries.keys(), ...base.entries.keys()])].map((id) => {
    const entries = { base: base.entries.get(id), head: head.entries.get(id) };
    const { title, name, importPath: file } = (entries.head ?? entries.base) as StoryEntry;
    // A file that cannot be read has no entries, and its stories are not removed.
    const problems = {
      base: base.problems.get(entries.base?.importPath ?? file),
      head: head.problems.get(file),
    };
    return { id, title, name, file, entries, problems };
  });
  const listed = new Set(stories.map(({ file }) => file));
  const unread = [...head.problems]
    .filter(([file]) => !listed.has(file) && !file.endsWith('.mdx'))
    .map(([file, problem]) => {
      const problems = { base: base.problems.get(file), head: problem };
      return { id: file, title: file, name: 'All stories', file, entries: {}, problems };
    });
  return [...stories, ...unread];
}
