/**
 * What the variants view and its frames tell each other. The workbench's own frame stays, and rests:
 * it alone holds the user's args and globals. Each variant's frame is given those, with its own
 * values on top, and what it says of its values is never heard. So they cannot reach the address.
 */

/** On the `iframe` of a variant. */
export const VARIANT_ATTRIBUTE = 'data-variant';

/** To the workbench's own frame, with a boolean: whether to prepare stories without mounting them. */
export const REST = 'previewkit/variants/rest';

/** From a frame that rests, with an `ArgOffer`, after all else that it says of a story. */
export const ARGS_OFFERED = 'previewkit/variants/args-offered';

export interface ArgOffer {
  storyId: string;
  /** The args that can vary. `data` is a value as `UrlPart.kept` holds it. */
  args: { name: string; values: { key: string; title: string; data: unknown }[] }[];
}

// Only one frame can have the focus, so plays take turns. Each event has the number of the mount.
export const TURN_ASKED = 'previewkit/variants/turn-asked';
export const TURN_GIVEN = 'previewkit/variants/turn-given';
export const TURN_ENDED = 'previewkit/variants/turn-ended';
