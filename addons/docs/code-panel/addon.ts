import type { Addon } from '../../api/addon.ts';

/** Shows the source of the story. The workbench's preview answers it, as it does for docs pages. */
export const codeAddon: Addon = { name: 'code', manager: () => import('./manager.tsx') };
