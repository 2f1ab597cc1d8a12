import type { StoryTree, TreeNode } from './story-tree.ts';

const fold = (text: string) =>
  text
    .normalize('NFKD')
    .replace(/\p{M}|\s/gu, '')
    .toLowerCase();

/** The stories whose title and name hold every word of `query`, whatever the case and accents. */
export function searchStories({ stories }: StoryTree, query: string): TreeNode[] {
  const words = query.split(/\s+/).map(fold);
  return [...stories.values()].filter(({ entry }) => {
    const text = fold(`${entry?.title}/${entry?.name}`);
    return words.every((word) => text.includes(word));
  });
}
