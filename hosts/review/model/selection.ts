import type { Shot, StoryDiff } from '../../../stories/protocol/diff-report.ts';
import { type Group, needsLook } from './groups.ts';

/** What the address names. With nothing in it, it is the overview. */
export interface Selection {
  /** A group's key. */
  group?: string;
  story?: string;
  mode?: string;
}

const isCauseId = (key: string) => /^[\da-f]{8}$/.test(key);

export function toHash({ group, story, mode }: Selection): string {
  const params = new URLSearchParams();
  if (group) params.set(isCauseId(group) ? 'cause' : 'status', group);
  if (story) params.set('story', story);
  if (mode !== undefined) params.set('mode', mode);
  // Without the slash, accessibility tools take such a link for one to an element that is missing.
  return `#/${params}`;
}

export function parseHash(hash: string): Selection {
  const params = new URLSearchParams(hash.replace(/^#\/?/, ''));
  const read = (name: string) => params.get(name) ?? undefined;
  return { group: read('cause') ?? read('status'), story: read('story'), mode: read('mode') };
}

export interface Place {
  group?: Group;
  story?: StoryDiff;
}

/** A story whose cause is gone, as in a link to an earlier run, is shown under its first group. */
export function findPlace(all: Group[], selection: Selection): Place {
  const { listedUnder, stories } = all.find(({ key }) => key === selection.group) ?? {};
  if (listedUnder)
    return findPlace(all, { group: listedUnder, story: selection.story ?? stories?.[0]?.id });
  const groups = all.filter((group) => !group.listedUnder);
  const findStory = (group?: Group) => group?.stories.find(({ id }) => id === selection.story);
  const named = groups.find(({ key }) => key === selection.group);
  if (selection.story) {
    const group = findStory(named) ? named : (groups.find(findStory) ?? named);
    return { group, story: findStory(group) };
  }
  // A page of one card would only be a step on the way.
  return { group: named, story: named?.total === 1 ? named.stories[0] : undefined };
}

/** The named mode, or else the first in which the cause shows, or else the first that differs. */
export function findShot({ shots, status }: StoryDiff, cause?: string, mode?: string) {
  const tests: ((shot: Shot) => boolean)[] = [
    ({ name }) => name === mode,
    ({ marks }) => marks.some((mark) => mark.cause === cause),
    (shot) => shot.status === status,
    (shot) => shot.status !== 'same',
  ];
  return tests.map((test) => shots.find(test)).find(Boolean) ?? shots[0];
}

const listStops = (groups: Group[], from: Place) =>
  groups.filter(
    (group) => (needsLook(group) && !group.listedUnder) || group.key === from.group?.key,
  );

/** The next or previous group to look at. Before the first is the overview. */
export function stepGroup(groups: Group[], from: Place, step: 1 | -1): Selection | undefined {
  const stops = listStops(groups, from);
  const index = stops.findIndex(({ key }) => key === from.group?.key) + step;
  if (index < 0) return from.group && {};
  return stops[index] && { group: stops[index].key };
}

/** The next or previous story, which may be in another group. */
export function stepStory(groups: Group[], from: Place, step: 1 | -1): Selection | undefined {
  const stops = listStops(groups, from);
  const at = stops.findIndex(({ key }) => key === from.group?.key);
  const stories = stops[at]?.stories ?? [];
  const near = stories[stories.findIndex(({ id }) => id === from.story?.id) + step];
  const group = near ? stops[at] : stops[at + step];
  const story = near ?? group?.stories.at(step > 0 ? 0 : -1);
  return story && { group: group?.key, story: story.id };
}
