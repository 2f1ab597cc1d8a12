import type { Plugin } from 'vite';
import type { Indexer } from '../../indexer/indexer.ts';
import { createCompiler } from '../../mdx/create-compiler.ts';
import { markBlocks } from '../../mdx/mark-blocks.ts';
import { readMdxFile } from '../../mdx/read-mdx-file.ts';
import { replaceForeignComponents } from '../../mdx/replace-foreign-components.ts';
import { toSourceError } from '../../mdx/to-source-error.ts';
import { keepFrom } from '../../patches/wrap-hook.ts';
import type { Project } from '../../project/read-project.ts';
import { toImportPath, toRealPath } from '../../system/paths.ts';
import { BLOCKS_MODULE } from '../module-names.ts';

const MDX = /\.mdx$/;
const PROJECT_PLUGIN = '@mdx-js/rollup';

/**
 * Compiles MDX. Where the project has a plugin for that, it keeps the files that are no docs pages.
 * @param projectPlugins The project's own Vite plugins.
 */
export function mdxPlugin(project: Project, indexer: Indexer, projectPlugins: Plugin[]): Plugin {
  const { root, mdxOptions } = project;
  const isPage = (id: string) =>
    MDX.test(id) &&
    indexer.latest.files.some((file) => MDX.test(file) && (file === id || toRealPath(file) === id));
  const theirs = projectPlugins.filter(({ name }) => name === PROJECT_PLUGIN);
  for (const plugin of theirs) keepFrom(plugin, isPage);
  return {
    name: 'previewkit:mdx',
    enforce: 'pre',
    transform: {
      filter: { id: MDX },
      async handler(text, id) {
        if (!MDX.test(id) || (theirs.length && !isPage(id))) return undefined;
        const fail = (error: Error) => this.error(Object.assign(error, { id }));
        const { imports } = await readMdxFile(id, text, mdxOptions).catch(fail);
        // Vite would name a line of the compiled code.
        for (const { specifier, line } of imports) {
          if (!(await this.resolve(specifier, id)))
            fail(new Error(`Line ${line}: the import "${specifier}" was not found.`));
        }
        const path = toImportPath(root, id);
        const compiler = await createCompiler(mdxOptions, {
          jsx: false,
          development: false,
          providerImportSource: BLOCKS_MODULE,
          remarkPlugins: [markBlocks(path), replaceForeignComponents(path)],
        });
        const compiled = await compiler
          .process({ value: text, path: id })
          .catch((error) => fail(toSourceError(error, text)));
        return { code: String(compiled), map: { mappings: '' }, moduleType: 'js' };
      },
    },
  };
}
