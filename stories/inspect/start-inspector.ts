// `inspect` puts this script into a page of stories before any other. Its exports are the global.

import { PageInspector } from './page-inspector.ts';

// A blank page and a frame inside a story get the script too, and are left as they are.
export const capture =
  window === top && location.protocol.startsWith('http') ? new PageInspector() : undefined;

/** Taken now, since a story may replace it. */
export const toJson = JSON.stringify;
