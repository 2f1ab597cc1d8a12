import Slugger from 'github-slugger';
import { compiler, type MarkdownToJSX } from 'markdown-to-jsx/react';
import { type ReactNode, useMemo } from 'react';
import { dedent } from '../source/dedent.ts';
import { useMDXComponents } from './components.tsx';

/** A string of Markdown, drawn as the page's own text is. */
export function Prose({
  text,
  options,
}: {
  text: string;
  options?: MarkdownToJSX.Options;
}): ReactNode {
  const components = useMDXComponents();
  return useMemo(() => {
    const slugger = new Slugger();
    const own = Object.entries(components).map(([tag, component]) => [tag, { component }]);
    return compiler(dedent(text), {
      forceBlock: true,
      wrapper: null,
      slugify: (heading) => slugger.slug(heading),
      ...options,
      overrides: { ...Object.fromEntries(own), ...options?.overrides },
    });
  }, [text, options, components]);
}
