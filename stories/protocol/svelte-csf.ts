/** A story file whose stories are `<Story>` tags. */
export const SVELTE_STORIES = /\.stories\.svelte$/;

/** A place where a story's markup uses its args. `written` is the text that stands there. */
export type Hole =
  /** `{...args}`, with the space before it. */
  | { kind: 'spread'; written: string; without: string[] }
  /** `name={args.size}` */
  | { kind: 'attribute'; written: string; path: string[]; name: string }
  /** `{args.label}` between tags, or `args.label` inside a longer expression. */
  | { kind: 'text' | 'value'; written: string; path: string[] };

/** What a story draws, as it is written, with a hole for each use of its args. */
export type Markup = (string | Hole)[];

export const joinMarkup = (markup: Markup): string =>
  markup.map((part) => (typeof part === 'string' ? part : part.written)).join('');

/** What the compiled file tells the page about each of its stories. */
export interface ListedStory {
  exportName: string;
  /** Its own export name, and then those of the stories that it extends. */
  chain: string[];
  markup: Markup;
}
