import type { Args, Globals, Parameters } from '../../channel/events.ts';
import type { ChannelLike } from '../../channel/types.ts';
import type { Size } from '../protocol/session-host.ts';

/** A built site keeps its side of this, so a later previewkit must still drive this version. */
export const DRIVEN_PAGE_VERSION = 1;

/** What says how a story is to be shown. */
export interface StoryFacts {
  parameters: Parameters;
  /** The values that the toolbar offers for each global. */
  choices: Record<string, unknown[]>;
  /** Of what can be set. An older site has none. */
  names?: { args: string[]; globals: string[]; fixedGlobals: string[] };
  computeSize(globals: Globals): Size;
}

type CheckA11y = () => Promise<
  { rule: string; help: string; impact?: string; element?: Element }[]
>;

export interface OpenStory {
  error?: Error;
  /** What it still waits for. */
  loading?: string;
  /** Where a test checks accessibility. */
  a11y?: { settings: unknown; check: CheckA11y };
  /** Wherever the panel would check it. An older site has none. */
  checkA11y?: CheckA11y;
  close(): Promise<{ error?: Error; isRetired: boolean }>;
}

/** A page of stories with no person at it. */
export interface DrivenPage {
  version: number;
  /** Rejects if the story's file, or the preview's, cannot be loaded. */
  describe(id: string): Promise<StoryFacts>;
  open(id: string, globals: Globals, args?: Args): Promise<OpenStory>;
  nameComponent(element: Element): string | undefined;
}

/** What a page finds on its window if a command drives it. */
export interface Driver {
  /** Called before any of the project's modules loads. */
  start(channel: ChannelLike, page: Promise<DrivenPage>): void;
}
