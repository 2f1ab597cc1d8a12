import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { PREVIEW_PAGE } from '../../../../server/vite/pages.ts';

// A team that moves from Storybook still has its last site in the output folder.

/** What Storybook's build writes, but for the copies from static folders. */
const OWN_FILES = [
  /^(index|iframe)\.html$/,
  /^(index|stories|project|preview-stats)\.json$/,
  /^sb-(addons|common-assets|manager|preview)\//,
  /^(manifests|services)\/.+\.(json|html)$/,
  /^assets\/[^/]+-[\w-]{8}\.\w+(\.map)?$/,
  /^[^/]+\.iframe\.bundle\.js(\.map|\.LICENSE\.txt)?$/,
  /^(favicon(-wrapper)?\.svg|nunito-sans-[\w-]+\.woff2|vite-inject-mocker-entry\.js)$/,
];

export const isStorybookSite = (dir: string): boolean =>
  [PREVIEW_PAGE, 'sb-manager/runtime.js'].every((path) => existsSync(join(dir, path)));

export const isStorybookFile = (path: string): boolean =>
  OWN_FILES.some((pattern) => pattern.test(path));
