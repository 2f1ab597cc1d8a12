export interface Size {
  width: number;
  height: number;
}

/** Of a page whose story asks for no viewport. */
export const DEFAULT_SIZE: Size = { width: 1200, height: 900 };

/** What a session needs from whatever drives its page. */
export interface SessionHost {
  resize(size: Size): Promise<void>;
  /** Names what the story is doing, for the message if it hangs. */
  onStage(stage: string): void;
  /** Takes an error that is not the open story's, with the id of the story that caused it. */
  onStrayError(error: Error, storyId?: string): void;
  /** This page is not fit for another story. */
  retire(): void;
}

/** How long one story may take in `diff` and `inspect`, as it may in a test. */
export const STORY_TIMEOUT_MS = 15_000;
