import { countStories } from '../../../../addons/api/text.ts';
import { listAncestors, type StoryTree, type TreeNode } from '../story-tree.ts';
import { STATUS_VALUES, type Status, type StatusesByStory, type StatusValue } from './statuses.ts';

/** What a row shows of the statuses in and below it. */
export interface Mark {
  /** The most urgent of them. */
  value: StatusValue;
  /** Whether that is the row's own, and not one from below. */
  isOwn: boolean;
  label: string;
  /** For one from below, the stories that have this value. */
  stories?: TreeNode[];
}

const rank = (value: StatusValue) => STATUS_VALUES.indexOf(value);

/** A folder has not succeeded while one of its stories is pending. */
const rankBelow = (value: StatusValue) =>
  value === 'status-value:pending' ? rank('status-value:success') + 0.5 : rank(value);

export const getStatusWord = (value: StatusValue): string => value.replace('status-value:', '');

const describe = ({ title, value, description }: Status) =>
  `${title || 'Status'}: ${getStatusWord(value)}${description ? `. ${description}` : ''}`;

/** The mark of each row that has one, by the row's key. An `unknown` status gives none. */
export function computeMarks({ stories }: StoryTree, statuses: StatusesByStory): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  const below = new Map<string, Map<StatusValue, TreeNode[]>>();
  for (const [storyId, node] of stories) {
    const known = Object.values(statuses[storyId] ?? {})
      .filter(({ value }) => rank(value) > 0)
      .sort((a, b) => rank(b.value) - rank(a.value));
    const value = known[0]?.value;
    if (!value) continue;
    marks.set(storyId, { value, isOwn: true, label: known.map(describe).join('\n') });
    for (const { key } of listAncestors(node)) {
      const byValue = below.get(key) ?? new Map<StatusValue, TreeNode[]>();
      const nodes = byValue.get(value) ?? [];
      nodes.push(node);
      below.set(key, byValue.set(value, nodes));
    }
  }
  for (const [key, byValue] of below) {
    const sums = [...byValue].sort(([a], [b]) => rankBelow(b) - rankBelow(a));
    const [value, nodes] = sums[0] as (typeof sums)[number];
    const own = marks.get(key);
    if (own && rankBelow(own.value) >= rankBelow(value)) continue;
    const label = sums
      .map(([each, { length }]) => `${countStories(length)}: ${getStatusWord(each)}`)
      .join('\n');
    marks.set(key, { value, isOwn: false, label, stories: nodes });
  }
  return marks;
}
