import { posix } from 'node:path';
import type { Connect, Plugin } from 'vite';
import {
  CODE_DATA_DIR,
  type CodeData,
  getCodeDataFile,
} from '../../../addons/docs/code-panel/protocol.ts';
import { isStoryEntry, type StoryEntry } from '../../../stories/protocol/catalog.ts';
import type { Indexer } from '../../indexer/indexer.ts';
import { readStoryTexts } from '../../mdx/read-story-texts.ts';
import type { Project } from '../../project/read-project.ts';
import { readText } from '../../system/read-text.ts';
import { addMiddlewares } from '../add-middlewares.ts';
import { readUrl } from '../read-request.ts';

/** The stories of each component, by the file that is to hold their code. */
function groupStories({ latest }: Indexer): Map<string, StoryEntry[]> {
  const groups = new Map<string, StoryEntry[]>();
  for (const entry of Object.values(latest.index.entries).filter(isStoryEntry)) {
    const [componentId = ''] = entry.id.split('--');
    // An id that a story fixes for itself can be any text.
    if (/[/\\:]/.test(componentId)) continue;
    const file = getCodeDataFile(componentId);
    if (!groups.get(file)?.push(entry)) groups.set(file, [entry]);
  }
  return groups;
}

/** Gives the Code panel the stories as they are written. A story's own chunk stays without that text. */
export function codeDataPlugin(project: Project, indexer: Indexer): Plugin {
  const { vite, root, previewFile, usesDocsAddon } = project;
  const readCodeData = async (entries: StoryEntry[], isWanted: (text: string) => boolean) => {
    const data: CodeData = { v: 1, stories: {} };
    for (const path of new Set(entries.map(({ importPath }) => importPath))) {
      const file = posix.join(root, path);
      try {
        const { text } = readText(file);
        if (!isWanted(text)) continue;
        const { stories } = await readStoryTexts(vite, file, text);
        for (const { id, exportName } of entries.filter(({ importPath }) => importPath === path)) {
          const { description: _, ...code } = stories[exportName] ?? { source: '' };
          data.stories[id] = code;
        }
      } catch {
        // A broken file is reported where its story would show.
      }
    }
    return data;
  };

  const serve: Connect.NextHandleFunction = (request, response, next) => {
    const { path } = readUrl(request);
    if (!path.startsWith(`/${CODE_DATA_DIR}`)) return next();
    const [, entries = []] =
      [...groupStories(indexer)].find(([file]) => path === encodeURI(`/${file}`)) ?? [];
    readCodeData(entries, () => true).then((data) => {
      const headers = {
        'content-type': 'application/json; charset=utf-8',
        'cache-control': 'no-store',
      };
      response.writeHead(200, headers).end(JSON.stringify(data));
    }, next);
  };

  return {
    name: 'previewkit:code-data',
    configureServer: addMiddlewares(() => [serve]),
    async generateBundle() {
      // A site has a story's source only where the project has asked for something that shows it.
      const namesPanel = (text: string) => text.includes('codePanel');
      const isForAll =
        usesDocsAddon ||
        !!project.features.codePanel ||
        (!!previewFile && namesPanel(readText(previewFile).text));
      for (const [fileName, entries] of groupStories(indexer)) {
        const data = await readCodeData(entries, (text) => isForAll || namesPanel(text));
        if (Object.keys(data.stories).length)
          this.emitFile({ type: 'asset', fileName, source: JSON.stringify(data) });
      }
    },
  };
}
