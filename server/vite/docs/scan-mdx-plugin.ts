import type { Plugin } from 'vite';
import { readMdxFile } from '../../mdx/read-mdx-file.ts';
import type { Project } from '../../project/read-project.ts';
import { hasRolldown } from '../../system/load-vite.ts';
import { readText } from '../../system/read-text.ts';
import type { EsbuildHost } from '../optimizer-plugins.ts';

const name = 'previewkit:scan-mdx';
const MDX = /\.mdx$/;

/** Lets Vite's search for packages see what MDX files import, so that it finds none late and reloads. */
export function scanMdxPlugin({ vite, mdxOptions }: Project): Plugin {
  async function toScript(file: string): Promise<string> {
    try {
      const { imports } = await readMdxFile(file, readText(file).text, mdxOptions);
      return imports.map(({ specifier }) => `import ${JSON.stringify(specifier)};`).join('\n');
    } catch {
      // The fault is shown with the page that has it.
      return '';
    }
  }
  const load = {
    filter: { id: MDX },
    handler: async (file: string) => ({ code: await toScript(file), moduleType: 'js' }),
  };
  const setup = (host: EsbuildHost) =>
    host.onLoad({ filter: MDX }, async ({ path }) => ({ contents: await toScript(path) }));
  return {
    name,
    apply: 'serve',
    config: (): object => ({
      optimizeDeps: {
        extensions: ['.mdx'],
        ...(hasRolldown(vite)
          ? { rolldownOptions: { plugins: [{ name, load }] } }
          : { esbuildOptions: { plugins: [{ name, setup }] } }),
      },
    }),
  };
}
