/** On the `iframe` of a story on a docs page: its preview is about to show the story. */
export const FRAME_STARTS = 'previewkit-frame-starts';

/** The frame's `load` may come after the story has rendered, which is too late to guard it. */
export const announceFrame = (): unknown =>
  window.frameElement?.dispatchEvent(new Event(FRAME_STARTS));
