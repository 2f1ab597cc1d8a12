import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { toPosix } from '../system/paths.ts';
import type { Presets } from './presets.ts';
import type { StaticDir } from './static-dirs.ts';

const FAVICONS = ['/favicon.svg', '/favicon.ico'];

/** The classes and ids of Storybook's own page that teams style, and that the workbench lacks. Our rows hold no link or button. */
const FOREIGN_SELECTOR =
  /\.sidebar-(?:item|subheading)[^\s,{>]*[\s>]+(?:a|button)\b|(?:\.(?:sidebar-(?:subheading-|svg)|search-(?:field|result)|css-[a-z\d]{5,}|os-content|tabbutton)|#(?:storybook-(?:explorer|preview-wrapper|sidebar)|tabbutton|panel-tab))[\w-]*|\[data-(?:ref-id|parent-id)\b/g;

const hasFile = ({ from, to }: StaticDir, path: string) =>
  to === path || (to === '/' && existsSync(from + path));

/** Names what the head's styles and scripts look for in vain. */
function describeSelectors(head: string): string[] {
  const found = head.replace(/<!--.*?-->|\/\*.*?\*\//gs, '').match(FOREIGN_SELECTOR) ?? [];
  const names = [...new Set(found)].map((name) => (name.startsWith('[') ? `${name}]` : name));
  if (!names.length) return [];
  return [
    `manager-head.html or \`managerHead\` refers to parts of Storybook's own page, which the workbench does not have: ${names.join(', ')}. The rest of it applies.`,
  ];
}

/** What the project adds to the workbench's own page. `favicon` is a path in the site. */
export async function readManagerLook(presets: Presets, html: string, staticDirs: StaticDir[]) {
  const managerHead = await presets.apply('managerHead', html);
  if (typeof managerHead !== 'string') throw new Error('`managerHead` must give a string of HTML.');
  const notices = describeSelectors(managerHead);
  const given = await presets.apply<unknown>('favicon', undefined);
  if (typeof given === 'string' && existsSync(given)) {
    const file = { from: toPosix(resolve(given)), to: `/favicon${extname(given)}` };
    return { managerHead, favicon: file.to, files: [file], notices };
  }
  if (given) notices.push(`\`favicon\` must be the path of a file, and ${given} is none.`);
  const [favicon] = staticDirs.flatMap((dir) => FAVICONS.filter((path) => hasFile(dir, path)));
  return { managerHead, favicon, files: [], notices };
}
