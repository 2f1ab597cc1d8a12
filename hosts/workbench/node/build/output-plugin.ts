import { existsSync, statSync } from 'node:fs';
import { cp, mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { INDEX_FILE, STATUS_FILE } from '../../protocol.ts';
import type { IndexResult } from '../indexer/indexer.ts';
import { isInside, toPosix } from '../project/paths.ts';
import type { StaticDir } from '../project/static-dirs.ts';
import { UserError } from '../project/user-error.ts';
import { PREVIEW_PAGE } from '../vite/pages.ts';
import { DRAFT_DIR } from './replace-site.ts';

/** A build replaces its folder, so that folder must hold nothing but an earlier build. */
export async function checkOutputDir(
  dir: string,
  shown: string,
  sources: StaticDir[],
): Promise<void> {
  const overlap = sources.find(({ from }) => isInside(from, dir) || isInside(dir, from))?.from;
  if (overlap) {
    throw new UserError(`${shown} overlaps the static folder ${overlap}. Choose another with -o.`);
  }
  if (!existsSync(dir)) return;
  if (!statSync(dir).isDirectory()) throw new UserError(`${shown} is a file, not a folder.`);
  const names = (await readdir(dir)).filter((name) => !name.startsWith('.'));
  const wasCutOff = existsSync(join(dir, DRAFT_DIR));
  const isBuild = wasCutOff || [PREVIEW_PAGE, INDEX_FILE].every((name) => names.includes(name));
  if (names.length && (!isBuild || isInside(dir, toPosix(process.cwd())))) {
    throw new UserError(
      `${shown} holds files that are not from an earlier build, and a build would delete them. Empty it, or choose another folder with -o.`,
    );
  }
}

/** Starts the draft of the site with all that is not bundled, once the bundle is known to be good. */
export const outputPlugin = (
  dir: string,
  shown: string,
  staticDirs: StaticDir[],
  getIndex: () => IndexResult,
): Plugin => {
  let publicDir = '';
  return {
    name: 'previewkit:output',
    configResolved(config) {
      publicDir = config.publicDir;
    },
    outputOptions: (options) => ({
      ...options,
      // The draft lies one folder deeper than the site will.
      sourcemapPathTransform: (path) => path.replace(/^\.\.[\\/]/, ''),
    }),
    async generateBundle() {
      const publicDirs = existsSync(publicDir) ? [{ from: publicDir, to: '/' }] : [];
      await checkOutputDir(dir, shown, publicDirs);
      const draft = join(dir, DRAFT_DIR);
      await mkdir(draft, { recursive: true });
      for (const name of await readdir(draft)) await rm(join(draft, name), { recursive: true });
      for (const { from, to } of [...publicDirs, ...staticDirs]) {
        await cp(from, join(draft, to), { recursive: true, dereference: true });
      }
      const { index, status } = getIndex();
      await writeFile(join(draft, INDEX_FILE), JSON.stringify(index));
      await writeFile(join(draft, STATUS_FILE), JSON.stringify(status));
    },
  };
};
