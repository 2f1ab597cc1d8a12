export const ADDON_ID = 'headings';
export const PANEL_ID = `${ADDON_ID}/panel`;
export const HEADINGS_FOUND = `${ADDON_ID}/found`;
export const SHOW_HEADING = `${ADDON_ID}/show`;

export interface Heading {
  level: number;
  text: string;
  /** Whether it is more than one level below the heading before it. */
  skipsLevel: boolean;
}

declare module 'previewkit/channel' {
  interface ChannelEvents {
    [HEADINGS_FOUND]: [headings: Heading[]];
    [SHOW_HEADING]: [index: number];
  }
}
