import { readText } from '../../server/system/read-text.ts';
import type { DocsEntry } from '../../stories/protocol/catalog.ts';
import type { PageManifest } from './types.ts';

/** The entry of an MDX page. */
export function describePage(root: string, entry: DocsEntry): PageManifest {
  const { id, name, title, importPath: path } = entry;
  try {
    const content = readText(`${root}/${path}`).text;
    const [, , summary] = /^<Meta\b[^>]*?\ssummary=(["'])(.*?)\1/ms.exec(content) ?? [];
    return { id, name, path, title, content, summary };
  } catch (error) {
    const message = (error as Error).message.replaceAll(`${root}/`, '');
    return { id, name, path, title, error: { name: 'File not read', message } };
  }
}
