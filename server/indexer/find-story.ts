import { isStoryEntry, type StoryEntry } from '../../stories/protocol/catalog.ts';
import { formatProblem, listSome } from '../../stories/protocol/format-problem.ts';
import { UserError } from '../system/user-error.ts';
import type { IndexResult } from './indexer.ts';

const SHOWN_PROBLEMS = 3;

const toWords = (id: string) =>
  id
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);

/** The ids that share the most words with this one. A rare word counts for more. */
function findAlike(id: string, ids: string[]): string[] {
  const scores = new Map<string, number>();
  for (const word of new Set(toWords(id))) {
    const having = ids.filter((each) => toWords(each).includes(word));
    for (const each of having) scores.set(each, (scores.get(each) ?? 0) + 1 / having.length);
  }
  return [...scores].sort(([, one], [, other]) => other - one).map(([each]) => each);
}

/** Throws a `UserError` that says what there is instead. */
export function findStory({ index, status }: IndexResult, id: string): StoryEntry {
  const entry = Object.hasOwn(index.entries, id) ? index.entries[id] : undefined;
  if (entry && isStoryEntry(entry)) return entry;
  const ids = Object.values(index.entries)
    .filter(isStoryEntry)
    .map((each) => each.id);
  const alike = findAlike(id, ids);
  const problems = status.problems.slice(0, SHOWN_PROBLEMS).map(formatProblem);
  const lines = [
    entry ? `${id} is a docs page, and not a story.` : `no story has the id ${JSON.stringify(id)}.`,
    alike.length
      ? `These are like it: ${listSome(alike)}.`
      : ids.length && `There are ${listSome(ids)}.`,
    !entry && problems.length && `It may be in a file that cannot be read:\n${problems.join('\n')}`,
  ];
  throw new UserError(lines.filter(Boolean).join(' '));
}
