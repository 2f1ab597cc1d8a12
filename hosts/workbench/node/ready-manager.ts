import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../../../server/project/read-project.ts';
import { getDistDir } from '../../../server/system/own-package.ts';
import { READY_MANAGER } from '../../../server/vite/module-names.ts';
import { addManagerHead, MANAGER_PAGE } from '../../../server/vite/pages.ts';

const ENTRY = /^workbench-\w{8}\.js$/;
/** The chunks that only a dev server's page loads. */
const DEV_ONLY = /^workbench-(start-tests|offer-saving)-/;

/** The names of the manager's files: its entry, and the chunks that it loads on demand. */
export const listReadyManager = (): string[] => readdirSync(join(getDistDir(), READY_MANAGER.dir));

export const readReadyManager = (name: string): Promise<string> =>
  readFile(join(getDistDir(), READY_MANAGER.dir, name), 'utf8');

/**
 * Adds the script and the head once Vite has seen the page. The script comes before the page's own
 * modules, which start it.
 * @param folderUrl Where the manager's files are, with a slash at the end.
 */
export function finishManagerPage(html: string, folderUrl: string, project: Project): string {
  const url = folderUrl + listReadyManager().find((name) => ENTRY.test(name));
  const script = `<script type="module" crossorigin src="${url}"></script>`;
  return addManagerHead(
    html.replace('</title>', () => `</title>\n${script}`),
    project,
  );
}

/** Copies the manager into a site, so that a build bundles no more of it than the project's `manager.*`. */
export function readyManagerPlugin(project: Project): Plugin {
  return {
    name: 'previewkit:ready-manager',
    apply: 'build',
    async buildStart() {
      for (const name of listReadyManager().filter((each) => !DEV_ONLY.test(each))) {
        const source = await readReadyManager(name);
        this.emitFile({ type: 'asset', fileName: `assets/${name}`, source });
      }
    },
    transformIndexHtml: {
      order: 'post',
      handler: (html, { filename }) =>
        basename(filename) === MANAGER_PAGE ? finishManagerPage(html, './assets/', project) : html,
    },
  };
}
