import type { Addon } from '../api/addon.ts';
import { startHighlights } from './start-highlights.ts';

export const highlightAddon: Addon = { name: 'highlight', setup: startHighlights };
