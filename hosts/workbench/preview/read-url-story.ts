import type { Catalog } from '../../../stories/protocol/catalog.ts';

/**
 * The story that the address of `iframe.html` names, with `path=/story/ID` or `id=ID`. As in
 * Storybook, the start of an id stands for the first such story, and `*` for the first of all.
 */
export function readUrlStory(query: URLSearchParams, { entries }: Catalog): string | undefined {
  const asked = /^\/(?:story|docs)\/(.+)/.exec(query.get('path') ?? '')?.[1] ?? query.get('id');
  if (!asked) return undefined;
  if (entries.has(asked)) return asked;
  // A link to a docs page that a component lacks leads to its first story.
  const start = asked === '*' ? '' : asked.replace(/--docs$/, '--');
  return [...entries.keys()].find((id) => id.startsWith(start)) ?? asked;
}
