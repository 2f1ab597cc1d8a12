import { posix } from 'node:path';
import type { Plugin } from 'vite';
import type { PageData } from '../../../addons/docs/page-data.ts';
import { type DocsEntry, getPageDataFile, isMdxEntry } from '../../../stories/protocol/catalog.ts';
import type { Indexer } from '../../indexer/indexer.ts';
import { readMdxFile } from '../../mdx/read-mdx-file.ts';
import { readStoryTexts } from '../../mdx/read-story-texts.ts';
import type { Project } from '../../project/read-project.ts';
import { readText } from '../../system/read-text.ts';

/** What a docs page needs from the text of its files. A broken file is reported as the page loads. */
export async function readPageData(
  { vite, root, mdxOptions }: Pick<Project, 'vite' | 'root' | 'mdxOptions'>,
  entry: DocsEntry,
): Promise<PageData> {
  const read = async <Result>(
    path: string,
    parse: (file: string, text: string) => Promise<Result>,
  ) => {
    const file = posix.join(root, path);
    try {
      return await parse(file, readText(file).text);
    } catch {
      return undefined;
    }
  };
  const isMdx = isMdxEntry(entry);
  const data: PageData = { v: 1, files: {} };
  for (const path of [...(isMdx ? [] : [entry.importPath]), ...entry.storiesImports])
    data.files[path] = await read(path, (file, text) => readStoryTexts(vite, file, text));
  if (!isMdx) return data;
  const mdx = await read(entry.importPath, (file, text) => readMdxFile(file, text, mdxOptions));
  return { ...data, hasOwnLook: mdx?.hasOwnLook, unknownComponents: mdx?.unknownComponents };
}

/** Writes the data of each docs page into a built site. A story's own chunk stays without it. */
export const pageDataPlugin = (project: Project, indexer: Indexer): Plugin => ({
  name: 'previewkit:page-data',
  apply: 'build',
  async generateBundle() {
    for (const entry of Object.values(indexer.latest.index.entries)) {
      if (entry.type !== 'docs') continue;
      const source = JSON.stringify(await readPageData(project, entry));
      this.emitFile({ type: 'asset', fileName: getPageDataFile(entry.id), source });
    }
  },
});
