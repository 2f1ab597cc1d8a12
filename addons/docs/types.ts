import type { Args, ArgTypes, Globals, Parameters, UserValue } from '../../channel/events.ts';
import type { ChannelLike } from '../../channel/types.ts';
import type { StoryInfo } from '../api/preview/types.ts';
import type { ThemeVars } from '../api/theme-vars.ts';
import type { PageData } from './page-data.ts';

/** A story file's meta, with the project's annotations applied. */
export interface PageMeta extends Omit<StoryInfo, 'name'> {
  /** The components that get a table of props beside the main one, by name. */
  subcomponents?: Record<string, UserValue>;
}

/** A story that a docs page can show. */
export interface PageStory extends PageMeta {
  name: string;
  /** What its file exports for it. */
  moduleExport: UserValue;
  /** Whether its `play` renders it. */
  usesMount: boolean;
  /** Whether its render function takes the args, and has no state of its own. */
  takesArgs: boolean;
  /** The source of what it renders. */
  snippet?: string;
  /** The language that its file is written in. @default 'tsx' */
  language?: string;
  /** The language of `snippet`. @default `language` */
  snippetLanguage?: string;
}

export interface PageFile {
  moduleExports: Record<string, UserValue>;
  meta: PageMeta;
  /** By id, in the order of the index. */
  stories: Record<string, PageStory>;
}

export interface MountOptions {
  /** Whether the story stays at its initial args, whatever the controls say. */
  keepsInitialArgs: boolean;
  /** Whether its `play` runs. */
  autoplay: boolean;
  /** Called when its loaders are done, and it starts to render. */
  onStart(): void;
  /** Gets what its render function returns each time, and the args that it got. */
  onRender(result: unknown, args?: Args): void;
  /** Gets what it throws, and `undefined` before each new try. */
  onFault(fault: { error: unknown } | undefined): void;
}

/** What a docs page needs from the preview that shows it. */
export interface DocsHost {
  channel: ChannelLike;
  projectAnnotations: { parameters?: Parameters };
  entry: { id: string; title: string; importPath: string };
  data: PageData;
  /** Every story file that the page imports. */
  files: PageFile[];
  /** Those that it is the page of. */
  attached: PageFile[];
  /** Renders a story with its decorators and loaders. Returns the function that removes it. */
  mountStory(story: PageStory, element: HTMLElement, options: MountOptions): () => void;
  /** Shows a story in a frame of its own. Returns the function that lets go of the frame. */
  frameStory(story: PageStory, frame: HTMLIFrameElement, keepsInitialArgs: boolean): () => void;
  /** What a story with no render function of its own gives for these args, before their `mapping`. */
  renderPlainStory(story: PageStory, args: Args): unknown;
  /** The code that would make what a story returned, if its framework can print that. */
  printSource?(output: unknown, story: PageStory, renderedArgs?: Args): string | undefined;
  /** The language of that code. @default 'tsx' */
  sourceLanguage?: string;
  getArgs(story: PageStory): Args;
  /** The globals of a story, or else those that the user chose. */
  getGlobals(story?: PageStory): Globals;
  /** Whether the workbench is dark. */
  isDark(): boolean;
  /** What the project has set with `addons.setConfig({ theme })`. */
  getWorkbenchTheme(): ThemeVars | undefined;
  /** Hears of each change to args, globals or the workbench's theme. Returns the function that stops it. */
  subscribe(listener: () => void): () => void;
  /** Grows, with a word to subscribers, when more is known about the components' props. */
  countTypeUpdates?(): number;
  extractArgTypes(component: unknown, parameters?: Parameters): ArgTypes;
  extractDescription(component: unknown, parameters?: Parameters): string;
  /** Storybook's theming module, whose provider Storybook's own components need. */
  theming?: UserValue;
}

/** What the `of` of a block stands for. */
export type ResolvedOf =
  | { type: 'story'; story: PageStory }
  | { type: 'meta'; csfFile: PageFile; preparedMeta: PageMeta }
  | { type: 'component'; component: UserValue; projectAnnotations: DocsHost['projectAnnotations'] };

export type OfType = ResolvedOf['type'];

/** The value of `DocsContext`. */
export interface DocsContextProps extends Pick<DocsHost, 'channel' | 'projectAnnotations'> {
  /** What our own blocks run on. It is not for other blocks. */
  host: DocsHost;
  /** The first story of the page's story file. @default none, on a page that stands alone */
  primaryStory?: PageStory;
  /** The story files that the page belongs to. */
  attachedCSFFiles: Set<PageFile>;
  /** The globals that the user chose, where containers that were written for Storybook look. */
  store: { userGlobals: { globals: Globals; get(): Globals } };
  /** The story with this id, or else the page's first. */
  storyById(id?: string): PageStory;
  /** The id of the page's story that has this name. */
  storyIdByName(name: string): string;
  /** The stories of the files that the page belongs to. */
  componentStories(): PageStory[];
  /** The stories of one file. */
  componentStoriesFromCSFFile(file: PageFile): PageStory[];
  /** A story with its current args and globals. */
  getStoryContext(story: PageStory): UserValue;
  /** Says what an `of` stands for, and throws unless that is one of `types`. */
  resolveOf<Type extends OfType = OfType>(
    of: unknown,
    types?: Type[],
  ): Extract<ResolvedOf, { type: Type }>;
}

/** The prop that most blocks share. */
export interface OfProps {
  /** A story, all exports of a story file, or a component. @default what the page is attached to */
  of?: UserValue;
}
