import type { Addon } from 'previewkit/preview-api';
import { ADDON_ID } from './constants.ts';
import { withHeadings } from './with-headings.ts';

/** A third-party addon: it lists a story's headings on a panel, using only public entries. */
const headings: Addon = {
  name: ADDON_ID,
  decorators: [withHeadings],
  manager: () => import('./manager.tsx'),
};

export default headings;
