import type { Addon } from '../addons/api/addon.ts';
import type { Args, ArgTypes, Parameters } from '../channel/events.ts';
import type { Project, StoryAnnotations } from './annotations.ts';
import type { CreateRenderer } from './renderer.ts';

/** The browser side of a framework: all that a page of stories knows of it. */
export interface FrameworkRuntime {
  createRenderer: CreateRenderer;
  /** The component that drew an element, by which `diff` names that element. @default none */
  nameComponent?(element: Element): string | undefined;
  /** Only a docs page and the Code panel need it. It is in a file named `print-source.ts`. */
  loadSourcePrinter(): Promise<PrintSource>;
  /** The language of what that prints. @default 'tsx' */
  sourceLanguage?: string;
  /**
   * The `render` of a story that has none. A docs page calls it by itself, to print a story that
   * is not on the page. @default none, so that such a story shows as it is written
   */
  defaultRender?: StoryAnnotations['render'];
  /**
   * Joins the framework's own annotations and event wrappers with the project's.
   * @param modules The preview side of each addon in `main.*`, and last the project's `preview.*`.
   */
  createProject(
    modules: readonly unknown[],
    hostAddons: readonly Addon[],
  ): { project: Project & { beforeAll(): unknown }; addons: Addon[] };
}

/** Settings for Testing Library, so that `play` reads a DOM that the framework has brought up to date. */
export interface EventWrappers {
  eventWrapper(dispatch: () => unknown): unknown;
  asyncWrapper(work: () => unknown): Promise<unknown>;
}

/** The components that a story file names, for those that have no name themselves. */
export interface Named {
  title?: string;
  component?: unknown;
  subcomponents?: Record<string, unknown>;
  parameters?: { fileName?: unknown };
}

/** The story that a snippet is of. */
export interface PrintedStory extends Named {
  /** As its `render` got them. */
  args: Args;
  argTypes: ArgTypes;
  parameters: Parameters;
}

/**
 * The code that would make what a story's `render` returned, without its decorators. If it gives
 * none, the story shows as it is written.
 */
export type PrintSource = (output: unknown, story: PrintedStory) => string | undefined;
