import type { SourceCalls } from '../../addons/api/source/types.ts';
import type { Problem } from './catalog.ts';
import type { StoryDocgen } from './docgen.ts';
import type { Inspection } from './inspection.ts';
import type { SaveInput, SaveResult } from './saving.ts';

/** The story files that differ from a git revision, with the edited files, or why that is not known. */
export type Affected = { base: string; files: string[] } | { fault: string };

/** What a page can ask of the dev server. A `file` is a path from the project's root. */
export interface ServerCalls extends SourceCalls {
  /** What stops a module, or one that it imports, from compiling. */
  explain(input: { file: string }): Problem | null;
  /**
   * The prop types of a story file's components. With `hurry`, the answer may be `null` where a
   * compiler has to run first.
   */
  docgen(input: { file: string; hurry: boolean }): StoryDocgen | null;
  /** The same with all that a compiler adds, however long that takes. It takes a docs block's key too. */
  wholeDocgen(input: { file: string }): StoryDocgen;
  /** It may take as long as a build. With `mayRetry`, one that failed is tried again. */
  affected(input: { mayRetry: boolean }): Affected;
  /** Writes args or a `play` to a story, or to a copy of it. */
  saveStory(input: SaveInput): SaveResult;
  /** For `previewkit inspect`. `args` and `globals` are JSON, and `selector` may be empty. */
  inspect(
    input: Record<'projectKey' | 'storyId' | 'args' | 'globals' | 'selector', string>,
  ): { inspection: Inspection } | { fault?: string };
  /** Starts the tests of these stories, or of all if there is none. The results come as `TESTS_CHANGED`. */
  startTests(input: { storyIds: string[] }): null;
  stopTests(input: Record<never, never>): null;
  watchTests(input: { isOn: boolean }): null;
}

export type CallName = keyof ServerCalls;
export type CallInput<Name extends CallName> = Parameters<ServerCalls[Name]>[0];
export type CallResult<Name extends CallName> = ReturnType<ServerCalls[Name]>;

/** A call is a POST of its input as JSON, to this path and its name. */
export const CALL_PATH = '/@previewkit/';
