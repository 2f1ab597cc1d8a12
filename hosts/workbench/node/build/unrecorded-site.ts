import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isFile } from '../../../../server/system/find-script.ts';
import { ICON_FILE, MANAGER_PAGE, PREVIEW_PAGE } from '../../../../server/vite/pages.ts';
import {
  INDEX_FILE,
  NODE_IMPORTS_FILE,
  PAGE_DATA_DIR,
  STATUS_FILE,
} from '../../../../stories/protocol/catalog.ts';
import { listFiles } from './site-files.ts';
import { isReserved } from './site-record.ts';
import { isStorybookFile, isStorybookSite } from './storybook-site.ts';

// Earlier releases wrote no record, so their files are known by what is in them.

/** Where an earlier release wrote its draft. It is still there if that build was cut off. */
export const EARLIER_DRAFT = '.previewkit-draft';

/** A page names our icon. With the project's icon in its place, it still has one of these. */
const OWN_PAGE = /previewkit\.svg|<title>Story preview<\/title>|assets\/workbench-\w{8}\.js/;

/** The files with fixed names, and what a build's own has in it. */
const SIGNATURES = new Map([
  [MANAGER_PAGE, OWN_PAGE],
  [PREVIEW_PAGE, OWN_PAGE],
  [ICON_FILE, /#4146d6/],
  [INDEX_FILE, /^\{\s*"v":\s*5,\s*"entries"/],
  [STATUS_FILE, /^\{\s*"searched":/],
  [NODE_IMPORTS_FILE, /^\{\s*(\}|"\.\.?\/)/],
  ['manifests/components.json', /^\{\s*"v":\s*0,\s*"components"/],
  ['manifests/docs.json', /^\{\s*"v":\s*0,\s*"docs"/],
]);
const PAGE_DATA = /^\{\s*"v":\s*1,\s*"files"/;

/** Vite gives `crossorigin` to the tags that it writes. */
const IN_PAGE = /\bcrossorigin(?:="")? (?:src|href)="\.\/([^"]+)"/g;
/** A chunk names the files beside it. A story's own address of a file would start at the page. */
const IN_CHUNK = /(?<=["'`(])(?:\.\/)?([^"'`/\n]{1,255}?-[\w-]{8}\.\w+)(?=["'`)?#])/g;
const IN_CSS = /\burl\(["']?(?:\.\/)?([^"'/\n]{1,255}?-[\w-]{8}\.\w+)(?=["')?#])/g;
const HASHED = /-[\w-]{8}\.\w+$/;

const read = (dir: string, path: string) =>
  isFile(join(dir, path)) ? readFileSync(join(dir, path), 'utf8') : '';

function isSigned(dir: string, path: string): boolean {
  const signature = path.startsWith(PAGE_DATA_DIR) ? PAGE_DATA : SIGNATURES.get(path);
  return !!signature?.test(read(dir, path));
}

function decode(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    return address;
  }
}

function listLinks(dir: string, path: string): string[] {
  const pattern = { '.html': IN_PAGE, '.js': IN_CHUNK, '.css': IN_CSS }[posix.extname(path)];
  if (!pattern) return [];
  return [...read(dir, path).matchAll(pattern)]
    .map(([, address = '']) => posix.join(path, '..', decode(address)))
    .filter((each) => HASHED.test(each));
}

/** Whether a build wrote into this folder. Any tool may write an `index.json` and an `iframe.html`. */
export const looksLikeSite = (dir: string): boolean =>
  existsSync(join(dir, EARLIER_DRAFT)) ||
  isStorybookSite(dir) ||
  [STATUS_FILE, ICON_FILE].every((path) => isSigned(dir, path));

/** The bundled script that starts the preview's page. */
export const findEntryScript = (dir: string): string | undefined =>
  listLinks(dir, PREVIEW_PAGE).find((path) => /(^|\/)preview-[\w-]{8}\.js$/.test(path));

/**
 * The files that a build is sure to have written: its pages and data, and the bundled files that
 * they lead to. A copy from a static folder cannot be told from a file of the user's.
 */
export function recogniseFiles(dir: string): string[] {
  const present = new Set(listFiles(dir, (name) => !isReserved(name)));
  const wasStorybooks = isStorybookSite(dir);
  const found = new Set(
    [...present].filter((path) => isSigned(dir, path) || (wasStorybooks && isStorybookFile(path))),
  );
  for (const path of found) {
    const map = HASHED.test(path) ? [`${path}.map`] : [];
    for (const next of [...listLinks(dir, path), ...map]) if (present.has(next)) found.add(next);
  }
  return [...found];
}
