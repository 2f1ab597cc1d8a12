import type { Cause, DiffReport, Shot, StoryDiff } from '../../../stories/protocol/diff-report.ts';

export const toId = (number: number) => number.toString(16).padStart(8, '0');

export const makeCause = (number: number, more: Partial<Cause> = {}): Cause => ({
  id: toId(number),
  kind: 'style',
  element: '.button',
  name: 'padding-inline',
  old: '12px',
  new: '16px',
  accepted: false,
  ...more,
});

export const makeShot = (more: Partial<Shot> = {}): Shot => ({
  name: '',
  status: 'changed',
  changedPixels: 9,
  marks: [],
  ...more,
});

export const makeStory = (
  id: string,
  causes: Cause[] = [],
  more: Partial<StoryDiff> = {},
): StoryDiff => ({
  id,
  title: id,
  name: id,
  file: `./src/${id}.stories.jsx`,
  status: causes.length ? 'changed' : 'same',
  causes,
  shots: causes.length ? [makeShot()] : [],
  ...more,
});

export const makeReport = (stories: StoryDiff[], more: Partial<DiffReport> = {}): DiffReport => ({
  version: 1,
  base: { label: 'main', commit: 'c0ffee00'.repeat(5) },
  notes: [],
  stories,
  ...more,
});
