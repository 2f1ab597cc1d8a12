import { count, countStories } from '../../../addons/api/text.ts';
import { shorten } from '../../../stories/protocol/describe-cause.ts';
import {
  type Cause,
  type DiffReport,
  STORY_STATUSES,
  type StoryDiff,
} from '../../../stories/protocol/diff-report.ts';
import { type CauseGroup, groupCauses } from '../../../stories/protocol/group-causes.ts';

const MAX_NAME_LENGTH = 120;
const MAX_SENTENCE_LENGTH = 600;
const MAX_NAMED_STORIES = 3;

export interface Reason {
  text: string;
  /** Their ids, each with its mode if the reason is only that mode's. */
  stories: string[];
}

/** A report in the order that people read it. Each text is one line of bounded length. */
export interface Summary {
  base: string;
  verdict: string;
  /** Neither this nor `reasons` has an empty section. */
  causes: { title: string; groups: CauseGroup[] }[];
  reasons: { title: string; groups: Reason[] }[];
  notes: string[];
  totals: string;
}

export const describeReach = ({ stories, hasSamePixels }: CauseGroup): string =>
  `${countStories(stories.length)}${hasSamePixels ? ', with the same pixels' : ''}`;

export const describePlace = ({ file, line }: Cause): string =>
  file ? `${shorten(file, MAX_NAME_LENGTH)}${line ? `:${line}` : ''}` : '';

/** The first few ids, and how many more there are. */
export function nameStories(ids: string[], quote = (text: string) => text): string {
  const named = ids.slice(0, MAX_NAMED_STORIES).map((id) => quote(shorten(id, MAX_NAME_LENGTH)));
  const rest = ids.length - named.length;
  return named.join(', ') + (rest ? ` and ${count(rest, 'other')}` : '');
}

/** A story that changed in one mode may be unstable or broken in another. */
function listTroubles(story: StoryDiff, status: 'broken' | 'unstable') {
  const isExplained = status === 'broken' && story.causes.some(({ kind }) => kind === 'error');
  if (isExplained) return [];
  if (story.status === status) return [{ name: story.id, reason: story.reason }];
  return story.shots
    .filter((shot) => shot.status === status)
    .map(({ name, reason }) => ({ name: name ? `${story.id} (${name})` : story.id, reason }));
}

function groupReasons({ stories }: DiffReport, status: 'broken' | 'unstable'): Reason[] {
  const groups = new Map<string, Reason>();
  for (const { name, reason } of stories.flatMap((story) => listTroubles(story, status))) {
    const text = shorten(reason || 'No reason is known', MAX_SENTENCE_LENGTH);
    const group = groups.get(text) ?? { text, stories: [] };
    group.stories.push(name);
    groups.set(text, group);
  }
  return [...groups.values()];
}

function describeTotals({ stories }: DiffReport): string {
  const parts = STORY_STATUSES.flatMap((status) => {
    const { length } = stories.filter((story) => story.status === status);
    return length ? count(length, status, status) : [];
  });
  return [countStories(stories.length), parts.join(', ')].filter(Boolean).join(': ');
}

export function summarise(report: DiffReport): Summary {
  const groups = groupCauses(report);
  const open = groups.filter(({ cause }) => !cause.accepted);
  const { label, commit = '' } = report.base;
  const isNamed = commit && !commit.startsWith(label);
  const hasGroups = (section: { groups: unknown[] }) => section.groups.length > 0;
  return {
    base: shorten(label, MAX_NAME_LENGTH) + (isNamed ? ` (${shorten(commit.slice(0, 8))})` : ''),
    verdict: open.length ? `${count(open.length, 'cause')} to accept` : 'Nothing to accept',
    causes: [
      { title: 'Changes', groups: open.filter(({ cause }) => cause.kind !== 'story') },
      { title: 'Added and removed', groups: open.filter(({ cause }) => cause.kind === 'story') },
      { title: 'Accepted', groups: groups.filter(({ cause }) => cause.accepted) },
    ].filter(hasGroups),
    reasons: [
      { title: 'Broken on both sides', groups: groupReasons(report, 'broken') },
      { title: 'Unstable, so not compared', groups: groupReasons(report, 'unstable') },
    ].filter(hasGroups),
    notes: report.notes.map((note) => shorten(note, MAX_SENTENCE_LENGTH)),
    totals: describeTotals(report),
  };
}
