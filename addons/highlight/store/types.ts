import type { HighlightIcon } from '../types.ts';

export type Declarations = [property: string, value: string][];

/** How a highlight's marks look. */
export interface Look {
  styles: Declarations;
  hoverStyles: Declarations;
  focusStyles: Declarations;
  /** One `@keyframes` rule each. */
  keyframes: string[];
}

export interface Selector {
  /** As the user wrote it. */
  text: string;
  /** Alternatives, each a list of selectors with a shadow root between one and the next. */
  paths: string[][];
}

export interface MenuItem {
  id: string;
  title: string;
  description?: string;
  iconLeft?: HighlightIcon;
  iconRight?: HighlightIcon;
  selectors?: string[];
  clickable: boolean;
  clickEvent?: string;
}

/** A checked copy of a payload. It shares nothing with the sender's objects. */
export interface Highlight {
  id: string;
  selectors: Selector[];
  priority: number;
  look: Look;
  menu?: MenuItem[][];
}

/** A marked element, and the highlight that won it. */
export interface Match {
  element: Element;
  highlight: Highlight;
  /** The selectors that matched it, also those of the highlights that it was won from. */
  selectors: string[];
}

/** Notes one fault of a payload. */
export type Report = (problem: string) => void;
