import type {
  Cause,
  DiffReport,
  StoryDiff,
  StoryStatus,
} from '../../../stories/protocol/diff-report.ts';
import { type CauseGroup, groupCauses } from '../../../stories/protocol/group-causes.ts';
import { formatPlace, nameStory } from './words.ts';

interface Stories {
  /** The cause's id, or the status. */
  key: string;
  /** Those that pass the filter. */
  stories: StoryDiff[];
  total: number;
}

export interface CauseStories extends Stories {
  cause: Cause;
  hasSamePixels: boolean;
  /** That a whole story was added or removed is a cause too, but it is listed under this status. */
  listedUnder?: StoryStatus;
}

export interface StatusStories extends Stories {
  cause?: undefined;
  listedUnder?: undefined;
  status: StoryStatus;
}

export type Group = CauseStories | StatusStories;

const ORDER: StoryStatus[] = [
  'changed',
  'broken',
  'unstable',
  'added',
  'removed',
  'skipped',
  'same',
];

/** Whether a reviewer has anything to look at in it. */
export const needsLook = (group: Group): boolean =>
  !!group.cause || !['skipped', 'same'].includes(group.status);

const looksTheSame = ({ status, shots }: StoryDiff): boolean =>
  status === 'changed' && shots.every(({ changedPixels }) => !changedPixels);

const putVisibleFirst = (stories: StoryDiff[]) =>
  stories.toSorted((a, b) => Number(looksTheSame(a)) - Number(looksTheSame(b)));

const findOwnList = ({ cause, stories }: CauseGroup) =>
  (['added', 'removed'] as const).find(
    (status) => cause.kind === 'story' && stories.every((story) => story.status === status),
  );

/** What Accept means in a group: its cause, or that its stories were added or removed. */
export function listCauses(group: Group, stories = group.stories): Cause[] {
  if (group.cause) return [group.cause];
  const isOwnList = group.status === 'added' || group.status === 'removed';
  return isOwnList ? stories.flatMap(({ causes }) => causes) : [];
}

/** The causes, and then the stories by their status. A changed story is only under its causes. */
export function listGroups(report: DiffReport): Group[] {
  const causes = groupCauses(report)
    .map((group) => ({
      ...group,
      key: group.cause.id,
      stories: putVisibleFirst(group.stories),
      listedUnder: findOwnList(group),
    }))
    .sort((a, b) => Number(!!a.listedUnder) - Number(!!b.listedUnder));
  const listed = report.stories.filter((each) => each.status !== 'changed' || !each.causes.length);
  const statuses = ORDER.map((status) => ({
    key: status,
    status,
    stories: listed.filter((story) => story.status === status),
  }));
  return [...causes, ...statuses]
    .map((group) => ({ ...group, total: group.stories.length }))
    .filter(({ total }) => total);
}

const describeGroup = ({ cause, key }: Group) =>
  cause ? [key, cause.element, cause.name, cause.old, cause.new, formatPlace(cause)] : [key];

const describeStory = (story: StoryDiff) => [
  nameStory(story),
  story.title,
  story.id,
  story.file,
  story.reason,
];

/** Keeps the stories for which each word is in the story or in its group. */
export function filterGroups(groups: Group[], query: string): Group[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (!words.length) return groups;
  const texts = new Map<StoryDiff, string>();
  const getText = (story: StoryDiff) => {
    const text = texts.get(story) ?? describeStory(story).join('\n').toLowerCase();
    texts.set(story, text);
    return text;
  };
  return groups.flatMap((group) => {
    const own = describeGroup(group).join('\n').toLowerCase();
    const rest = words.filter((word) => !own.includes(word));
    const stories = group.stories.filter((story) =>
      rest.every((word) => getText(story).includes(word)),
    );
    return stories.length ? { ...group, stories } : [];
  });
}
