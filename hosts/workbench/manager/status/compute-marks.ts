import { listAncestors, type StoryTree } from '../story-tree.ts';
import { STATUS_VALUES, type Status, type StatusesByStory, type StatusValue } from './statuses.ts';

/** What a row shows of the statuses in and below it. */
export interface Mark {
  /** The most urgent of them. */
  value: StatusValue;
  /** Whether that is the row's own, and not one from below. */
  isOwn: boolean;
  label: string;
}

const rank = (value: StatusValue) => STATUS_VALUES.indexOf(value);

export const getStatusWord = (value: StatusValue): string => value.replace('status-value:', '');

const describe = ({ title, value, description }: Status) =>
  `${title || 'Status'}: ${getStatusWord(value)}${description ? `. ${description}` : ''}`;

/** The mark of each row that has one, by the row's key. An `unknown` status gives none. */
export function computeMarks({ stories }: StoryTree, statuses: StatusesByStory): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  const below = new Map<string, { value: StatusValue; count: number }>();
  for (const [storyId, byType] of Object.entries(statuses)) {
    const known = Object.values(byType)
      .filter(({ value }) => rank(value) > 0)
      .sort((a, b) => rank(b.value) - rank(a.value));
    const value = known[0]?.value;
    const node = stories.get(storyId);
    if (!node || !value) continue;
    marks.set(storyId, { value, isOwn: true, label: known.map(describe).join('\n') });
    for (const { key } of listAncestors(node)) {
      const worst = below.get(key);
      if (worst?.value === value) worst.count += 1;
      else if (!worst || rank(value) > rank(worst.value)) below.set(key, { value, count: 1 });
    }
  }
  for (const [key, { value, count }] of below) {
    const own = marks.get(key);
    if (own && rank(own.value) >= rank(value)) continue;
    const label = `${count === 1 ? '1 story' : `${count} stories`}: ${getStatusWord(value)}`;
    marks.set(key, { value, isOwn: false, label });
  }
  return marks;
}
