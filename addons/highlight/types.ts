import type {} from '../../channel/events.ts';

/** CSS declarations. A key is camelCase, kebab-case or a custom property. */
export type HighlightStyles = Record<string, string | number | undefined>;

export type HighlightIcon = 'chevronLeft' | 'chevronRight' | 'info' | 'shareAlt';

export interface HighlightMenuItem {
  /** Names the item in the event that choosing it emits. */
  id: string;
  /** The item's text. */
  title: string;
  /** Smaller text under the title. @default none */
  description?: string;
  /** An icon before the text. @default none */
  iconLeft?: HighlightIcon;
  /** An icon after the text. @default none */
  iconRight?: HighlightIcon;
  /** Shows the item only for elements marked through one of these selectors. @default all */
  selectors?: string | readonly string[];
  /** Whether choosing the item emits `HIGHLIGHT_MENU_CLICK`. @default false */
  clickable?: boolean;
  /** An event of your own to emit with the item's id and the details. @default none */
  clickEvent?: string;
}

export interface HighlightOptions {
  /** Names the highlight, so that it can be replaced or removed. @default generated */
  id?: string;
  /** What to mark. `host >>> inner` steps into a shadow root. An empty list removes. */
  selectors: string | readonly string[];
  /** Of several highlights on one element the higher shows, then the later. @default 0 */
  priority?: number;
  /** The look of each mark. @default { outline: '2px dashed #029cfd' } */
  styles?: HighlightStyles;
  /** Added while the pointer is over the mark. @default none */
  hoverStyles?: HighlightStyles;
  /** Added while the mark's element is the current one in the menu. @default none */
  focusStyles?: HighlightStyles;
  /** `@keyframes` rules for the styles' animations. @default none */
  keyframes?: string;
  /** Items, or groups of items, that a click shows. `[]` only lists the elements. @default no menu */
  menu?: readonly HighlightMenuItem[] | readonly (readonly HighlightMenuItem[])[];
}

/** The element whose menu item was chosen. The box is in page coordinates. */
export interface ClickEventDetails {
  top: number;
  left: number;
  width: number;
  height: number;
  /** The selectors through which the element is marked. */
  selectors: string[];
  element: {
    localName: string;
    tagName: string;
    attributes: Record<string, string>;
    outerHTML: string;
  };
}

export interface HighlightParameters {
  /** The settings of the highlight addon. */
  highlight?: {
    /** Turns highlights off for a project, a component or a story. @default false */
    disable?: boolean;
  };
}

declare module '../../channel/index.ts' {
  interface ChannelEvents {
    'storybook/highlight/add': [options: HighlightOptions];
    'storybook/highlight/remove': [id: string | { id: string }];
    'storybook/highlight/reset': [];
    'storybook/highlight/scroll-into-view': [
      selector: string | ({ selector: string } & ScrollIntoViewOptions),
      options?: ScrollIntoViewOptions,
    ];
    'storybook/highlight/menu-click': [
      highlightId: string,
      itemId: string,
      details: ClickEventDetails,
    ];
  }
}
