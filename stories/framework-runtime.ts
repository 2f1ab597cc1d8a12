import type { Addon } from '../addons/api/addon.ts';
import type { Project } from './annotations.ts';
import type { CreateRenderer } from './renderer.ts';

/** The browser side of a framework: all that a page of stories knows of it. */
export interface FrameworkRuntime {
  createRenderer: CreateRenderer;
  /** The component that drew an element, by which `diff` names that element. @default none */
  nameComponent?(element: Element): string | undefined;
  /** Only a docs page needs it. */
  loadSourcePrinter(): Promise<PrintSource>;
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

/** The code that would make what a story returned, if that can be printed. */
export type PrintSource = (output: unknown, named: Named) => string | undefined;
