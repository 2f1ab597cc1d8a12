/** What Vitest's process, its tester frame and the story's page tell each other. */

import type { Globals } from '../../channel/events.ts';
import type { StoryEntry } from '../../stories/protocol/catalog.ts';
import type { SessionHost } from '../../stories/protocol/session-host.ts';

/** One test. */
export interface TestEntry extends StoryEntry {
  /** The address that opens it in the workbench. A ghost has none. */
  address?: string;
}

/** The tests of one file. */
export interface TestFile {
  /** From the project's root. */
  path: string;
  /** The module that exports the stories. */
  url: string;
  entries: TestEntry[];
  /** Why the file could not be read. */
  problem?: string;
}

/** Chooses stories by their tags. One tag of a list is enough. */
export interface TagFilter {
  /** Only these stories are tests. An empty list means all. @default those with the tag `test` */
  include?: string[];
  /** These are left out, even if they are included. @default none */
  exclude?: string[];
  /** These are reported as skipped. @default none */
  skip?: string[];
}

export interface TestSettings {
  /** Whether each file gets a new page. */
  isolate: boolean;
  tags?: TagFilter;
  /** These win over the preview file's. */
  initialGlobals?: Globals;
}

export interface Outcome {
  /** The cause, where the story failed. */
  error?: Error;
  /** What does not fail the story, such as the findings of a `todo` accessibility check. */
  warning?: string;
  /** What the story was still waiting for. That does not fail it either. */
  loading?: string;
  /** Whether a ghost rendered nothing. */
  isEmpty?: boolean;
}

/** What the story's page does for the tester. None of its promises rejects. */
export interface TestPage {
  /** Resolves with the reason, if the file or the project's preview cannot be loaded. */
  load(file: TestFile): Promise<Error | undefined>;
  run(entry: TestEntry): Promise<Outcome>;
  /** The last actions of the latest story, a line each. */
  listActions(): string[];
}

/** What the tester does for the story's page. It is on the page's `<iframe>`, under `HOST_KEY`. */
export interface TestHost extends SessionHost {
  connect(page: TestPage): void;
  /** Fails the running story, which tried to load another page. */
  onLeave(url: string): void;
  /** Hears that an error has reached the window, whoever caused it. */
  onUncaught(): void;
}

export const HOST_KEY = 'previewkitHost';

/** The browser command that sets how many milliseconds a script may block the page. 0 is no limit. */
export const WATCHDOG_COMMAND = 'previewkitWatchdog';

/** The browser command that gets a tab ready for a new page. It resolves with a `Tab`. */
export const PREPARE_COMMAND = 'previewkitPrepare';

export interface Tab {
  /** Whether no person, screenshot or trace can see it, so that nothing need be drawn. */
  isUnseen: boolean;
}

/** The `meta` of one of Vitest's tasks, with what we add to it. */
export interface Tagged<Meta> {
  previewkit?: Meta;
}

/** Under `previewkit` in a test's `meta`, where reporters find it. */
export interface TestMeta {
  storyId: string;
  /** The first line of a failure. */
  cause?: string;
  isEmpty?: boolean;
  hasWarning?: boolean;
  /** What did not fail it: violations that are still to do, and what it was waiting for. */
  notes?: string[];
  isLoading?: boolean;
}

/** Under `previewkit` in a file's `meta`. */
export interface FileMeta {
  /** Errors that came while the file ran, each with its first line and the story that caused it. */
  strays: { cause: string; storyId?: string }[];
}

/** The `type` of the report that a ghost leaves when it renders nothing. */
export const EMPTY_REPORT = 'previewkit/empty';
