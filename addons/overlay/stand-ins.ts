// A stand-in is an empty box that lies over a picture of an element, as in the review of a diff.

/** On a stand-in. Its value is the name of the element in the picture. */
export const STAND_IN = 'data-previewkit-stand-in';

/** On the element through which stand-ins are seen. Measuring is cut off at its edges. */
export const STAND_IN_WINDOW = 'data-previewkit-stand-ins';
