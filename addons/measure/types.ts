import type { Quad, Size } from '../overlay/geometry/shapes.ts';

export type { Point, Quad, Size } from '../overlay/geometry/shapes.ts';

export interface Sides {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** The outer edge of each band, in viewport pixels. */
export interface BoxQuads {
  margin: Quad;
  border: Quad;
  padding: Quad;
  content: Quad;
}

/** The space that `row-gap` or `column-gap` keeps between two items, lines or tracks. */
export interface MeasuredGap {
  type: 'row' | 'column';
  /** In layout pixels. */
  size: number;
  quad: Quad;
}

/**
 * An element's box model, as plain data. Layout pixels are the element's own CSS pixels, before
 * any transform or zoom.
 */
export interface Measurements {
  /** In layout pixels, like `border`, `padding`, `scrollbar`, `size` and `contentSize`. */
  margin: Sides;
  border: Sides;
  padding: Sides;
  /** The room that scrollbars and their gutters take. */
  scrollbar: Sides;
  /** The border box. */
  size: Size;
  contentSize: Size;
  /** With the next five, the border box's bounds as shown, in page coordinates. */
  width: number;
  height: number;
  top: number;
  right: number;
  bottom: number;
  left: number;
  /** The margin box's bounds, in page coordinates. */
  extremities: Sides;
  /** The sides of the element that have the most room in the viewport. */
  floatingAlignment: { x: 'left' | 'right'; y: 'top' | 'bottom' };
  quads: BoxQuads;
  /** One entry for each line of a wrapped inline, or each column of a split block. Otherwise one. */
  fragments: BoxQuads[];
  /** The gaps of a flex or grid container. */
  gaps: MeasuredGap[];
  /** Set when the true shape is unknown, and the quads are fitted to the bounding box. */
  fallback: '3d' | 'unknown-transform' | null;
}

export type MeasureUnit = 'px' | 'rem' | 'both';

/** The value of `parameters.measure`. */
export interface MeasureParameters {
  /** Turns measuring off, and hides the tool. @default false */
  disable?: boolean;
  /** The unit of the labels, until another is chosen in the toolbar. @default 'px' */
  unit?: MeasureUnit;
  /** Flags spacing that is no multiple of this many pixels. @default no grid */
  grid?: number | false;
  /**
   * Flags spacing that is none of these values. Give the start of your custom properties' names, such
   * as `'--space-'`, or the lengths themselves. `true` takes each custom property with "space" or
   * "spacing" in its name.
   * @default no scale
   */
  scale?: boolean | string | readonly (number | string)[] | Record<string, number | string>;
}

export interface MeasureRequest {
  /** The first match that has a box is measured. Open shadow roots are searched too. */
  selector: string;
  /** Comes back in the result, to tell requests apart. @default none */
  id?: string | number;
  /** Whether the element is also drawn, until `EVENTS.CLEAR`. @default true */
  show?: boolean;
}

export interface MeasureError {
  reason: 'invalid-request' | 'invalid-selector' | 'not-found' | 'not-rendered' | 'disabled';
  message: string;
}

export type MeasureResult = {
  selector: string;
  /** The `id` of the request, if it had one. */
  id?: string | number;
} & (
  | { measurements: Measurements; error?: undefined }
  | { measurements?: undefined; error: MeasureError }
);

declare module '../../channel/index.ts' {
  interface ChannelEvents {
    'storybook/measure-addon/request': [request: string | MeasureRequest];
    'storybook/measure-addon/result': [result: MeasureResult];
    'storybook/measure-addon/clear': [];
  }
}
