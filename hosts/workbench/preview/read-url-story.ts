import type { Catalog } from '../../../stories/protocol/catalog.ts';

/** As in Storybook, the start of an id stands for the first such story, and `*` for the first of all. */
export function completeId({ entries }: Catalog, asked: string, start = asked): string {
  if (entries.has(asked)) return asked;
  return [...entries.keys()].find((id) => asked === '*' || id.startsWith(start)) ?? asked;
}

/** The story that the address of `iframe.html` names, with `path=/story/ID` or `id=ID`. */
export function readUrlStory(query: URLSearchParams, catalog: Catalog): string | undefined {
  const asked = /^\/(?:story|docs)\/(.+)/.exec(query.get('path') ?? '')?.[1] ?? query.get('id');
  // A link to a docs page that a component lacks leads to its first story.
  return asked ? completeId(catalog, asked, asked.replace(/--docs$/, '--')) : undefined;
}
