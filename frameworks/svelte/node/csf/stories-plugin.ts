import type { Plugin, Rollup } from 'vite';
import { readSource } from '../../../../server/source/read-source.ts';
import type { Node } from '../../../../server/source/syntax.ts';
import { SVELTE_STORIES } from '../../../../stories/protocol/svelte-csf.ts';

export async function transformStories(
  context: Pick<Rollup.PluginContext, 'parse'>,
  code: string,
  id: string,
  collectModule: string,
) {
  if (!SVELTE_STORIES.test(id) || id.includes('?')) return undefined;
  const { exportStories } = await import('./export-stories.ts');
  const compiled = { code, body: context.parse(code).body as Node[] };
  return { code: exportStories(id, readSource(id), compiled, collectModule), map: null };
}

/**
 * Makes each `.stories.svelte` file export its meta and its stories, once Svelte has compiled it.
 * @param collectModule The name or the file under which such a file imports `collectStories`.
 */
export const storiesPlugin = (collectModule: string): Plugin => ({
  name: 'previewkit:svelte-stories',
  enforce: 'post',
  transform: {
    filter: { id: SVELTE_STORIES },
    handler(code, id) {
      return transformStories(this, code, id, collectModule);
    },
  },
});
