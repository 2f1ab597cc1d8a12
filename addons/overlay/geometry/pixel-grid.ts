/** Browsers lay out in steps of 1/64 px or so. Anything finer is noise. */
const LAYOUT_STEPS = 64;

export const roundToLayoutStep = (length: number): number =>
  Math.round(length * LAYOUT_STEPS) / LAYOUT_STEPS;

/** The nearest length that is a whole number of the screen's pixels. */
export const roundToDevicePixel = (length: number, pixelRatio: number): number =>
  Math.round(length * pixelRatio) / pixelRatio;
