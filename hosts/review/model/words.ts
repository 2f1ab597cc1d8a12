import type {
  Cause,
  DiffReport,
  StoryDiff,
  StoryStatus,
} from '../../../stories/protocol/diff-report.ts';

export const STATUS_NAMES: Record<StoryStatus, string> = {
  changed: 'Changed',
  broken: 'Broken',
  added: 'Added',
  removed: 'Removed',
  unstable: 'Unstable',
  same: 'Unchanged',
  skipped: 'Skipped',
};

export const STATUS_MEANINGS: Record<StoryStatus, string> = {
  changed: 'These stories differ from the base.',
  broken: 'These stories fail.',
  added: 'The base does not have these stories.',
  removed: 'Only the base has these stories.',
  unstable: 'These stories differ from themselves, so they could not be compared.',
  same: 'These stories were compared, and nothing in them differs.',
  skipped: 'These stories were not compared.',
};

export const nameStory = ({ title, name }: StoryDiff): string =>
  [...title.split('/'), name].join(' / ');

export const formatPlace = ({ file, line }: Cause): string =>
  file ? `${file}${line ? `:${line}` : ''}` : '';

/** Such as `main (1a2b3c4)`. */
export function nameBase({ label, commit }: DiffReport['base']): string {
  const short = commit?.slice(0, 7);
  return short && !label.includes(short) ? `${label} (${short})` : label;
}

/** The element and the name of a cause. A variable of the whole page needs no element. */
export function nameCause({ kind, element, name }: Cause): [element: string, name: string] {
  const isGlobal = kind === 'variable' && [':root', 'html'].includes(element);
  return [isGlobal ? '' : element, name || (element ? '' : kind)];
}
