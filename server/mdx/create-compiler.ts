import type { ProcessorOptions } from '@mdx-js/mdx';

/**
 * The MDX compiler with GFM and heading ids, and then the project's own plugins. The libraries load
 * here, so that a project without MDX never waits for them.
 */
export async function createCompiler(given: ProcessorOptions = {}, own: ProcessorOptions = {}) {
  const [{ createProcessor }, { default: gfm }, { default: slug }] = await Promise.all([
    import('@mdx-js/mdx'),
    import('remark-gfm'),
    import('rehype-slug'),
  ]);
  return createProcessor({
    ...given,
    ...own,
    format: 'mdx',
    remarkPlugins: [gfm, ...(given.remarkPlugins ?? []), ...(own.remarkPlugins ?? [])],
    rehypePlugins: [...(given.rehypePlugins ?? []), slug],
  });
}
