import type { Args, ErrorReport } from '../../../channel/events.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import type { StoryContext } from '../../api/preview/types.ts';
import type { OwnPlayStep } from '../code/step.ts';

/** What the recorder itself calls of the project's test module. The steps may call more. */
export interface TestLibrary {
  within(element: Element): Record<string, ((...args: unknown[]) => Element[]) | undefined>;
  getSuggestedQuery(
    element: Element,
    variant: 'get',
    method: 'Role',
  ): { queryArgs: unknown[] } | undefined;
  getConfig(): { testIdAttribute: string };
}

export interface ShownStory {
  id: string;
  isTypeScript: boolean;
  hasPlay: boolean;
  /** How another story of its file can call that `play`, and what the file exports it as. */
  ownPlay?: { step: OwnPlayStep; exported: unknown };
}

export type Play = ((context: StoryContext) => unknown) & { usesMount?: boolean };

/** It is `left` if another mount or another story took its place. */
export type Verdict = { status: 'passed' | 'left' } | { status: 'failed'; error: ErrorReport };

/** What a recording needs of the page that shows the story. */
export interface RecordHost {
  channel: ChannelLike;
  /** The event that carries a logged action. */
  actionEvent: string;
  /** Whether this page is one frame of the variants view. */
  isVariant: boolean;
  getStory(): ShownStory | undefined;
  loadLibrary(): Promise<{ library: TestLibrary; testModule: string }>;
  /** The args that differ from a story's own. */
  getChangedArgs(storyId: string): Args;
  /** The toolbar's changes that may reach a story. */
  listChangedGlobals(): string[];
  /** Tells of the args when late prop types have added actions to them, each with a spy around it. */
  onLateArgs(listener: (args: Args) => void): void;
  /** Mounts the story afresh, and calls `onReady` where a `play` would go on. */
  mountToRecord(runsOwnPlay: boolean, onReady: Play): Promise<Verdict>;
  /** Mounts it afresh as a test would: with this `play`, and without the toolbar's changes. */
  mountToCheck(play: Play): Promise<Verdict>;
  /** Shows the story as its file has it. */
  restore(): void;
}
