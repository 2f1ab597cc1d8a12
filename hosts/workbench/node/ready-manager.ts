import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../../../server/project/read-project.ts';
import { hashText } from '../../../server/system/hash-text.ts';
import { getBuiltFile } from '../../../server/system/own-package.ts';
import { READY_MANAGER } from '../../../server/vite/module-names.ts';
import { addManagerHead, MANAGER_PAGE } from '../../../server/vite/pages.ts';

export const readReadyManager = (): Promise<string> =>
  readFile(getBuiltFile(READY_MANAGER.file), 'utf8');

/** Adds the script and the head once Vite has seen the page. The page's modules start that script. */
export const finishManagerPage = (html: string, url: string, project: Project): string =>
  addManagerHead(
    html.replace('</body>', () => `<script crossorigin src="${url}"></script>\n</body>`),
    project,
  );

/** Copies the manager into a site, so that a build bundles no more of it than the project's `manager.*`. */
export function readyManagerPlugin(project: Project): Plugin {
  let fileName = '';
  return {
    name: 'previewkit:ready-manager',
    apply: 'build',
    async buildStart() {
      const source = await readReadyManager();
      const hash = hashText(source);
      fileName = `assets/workbench-${hash}.js`;
      this.emitFile({ type: 'asset', fileName, source });
    },
    transformIndexHtml: {
      order: 'post',
      handler: (html, { filename }) =>
        basename(filename) === MANAGER_PAGE
          ? finishManagerPage(html, `./${fileName}`, project)
          : html,
    },
  };
}
