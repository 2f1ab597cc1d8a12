import { count } from '../../../addons/api/text.ts';
import type { DiffReport, StoryStatus } from '../../../stories/protocol/diff-report.ts';
import { nameBase } from './words.ts';

export interface Summary {
  title: string;
  sentences: string[];
  /** Whether stories were compared, none differs, and none is in doubt. */
  isClean: boolean;
}

/** The top of the overview. It never says "No change" of what was not compared. */
export function summarise({ stories, base }: DiffReport): Summary {
  const list = (status: StoryStatus) => stories.filter((story) => story.status === status);
  const say = ({ length }: unknown[], one: string, many: string) =>
    length ? [count(length, `story ${one}`, `stories ${many}`)] : [];
  const differing = stories.filter(({ status, causes }) => causes.length || status === 'changed');
  const causes = new Set(differing.flatMap((story) => story.causes.map(({ id }) => id))).size;
  const same = list('same');
  const failing = list('broken').filter((story) => !story.causes.length);
  const doubts = [
    ...say(failing, 'fails on the base too.', 'fail on the base too.'),
    ...say(list('unstable'), 'differs from itself.', 'differ from themselves.'),
  ];
  const compared = `Compared with ${nameBase(base)}.`;

  if (differing.length) {
    const why = causes ? `, with ${count(causes, 'cause')}` : '';
    const title = `${say(differing, 'differs', 'differ')}${why}`;
    return { title, sentences: [compared, ...doubts], isClean: false };
  }
  if (same.length || failing.length) {
    const sentences = [compared, ...say(same, 'is the same.', 'are the same.'), ...doubts];
    return { title: 'No change', sentences, isClean: !doubts.length };
  }
  const reasons = new Set(list('skipped').flatMap(({ reason }) => reason ?? []));
  const why = reasons.size === 1 ? [`Each skipped story has this reason: ${[...reasons]}`] : [];
  const sentences = [`The base is ${nameBase(base)}.`, ...doubts, ...why];
  return { title: 'No story was compared', sentences, isClean: false };
}
