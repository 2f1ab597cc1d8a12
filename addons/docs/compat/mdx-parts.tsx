// Projects build their own `docs.components` from these parts of Storybook's.
import type { ComponentProps, ElementType, ReactNode } from 'react';
import { type Components, PROSE_COMPONENTS } from '../prose/components.tsx';
import { type HeadingTag, LinkedHeading } from '../prose/linked-heading.tsx';
import { CodeBlock } from '../source/code-block.tsx';

/** The link that MDX pages use. */
export const AnchorMdx = PROSE_COMPONENTS.a as ElementType;

/** The headings that MDX pages use, by tag. */
export const HeadersMdx: Components = Object.fromEntries(
  Object.entries(PROSE_COMPONENTS).filter(([tag]) => /^h\d$/.test(tag)),
);

/**
 * A heading of any level that can be linked to.
 * @example
 * <HeaderMdx as="h2" id="usage">Usage</HeaderMdx>
 */
export const HeaderMdx = (props: ComponentProps<'h2'> & { as: HeadingTag }): ReactNode => (
  <LinkedHeading {...props} />
);

/**
 * Code in a line of text, or a block of it where it has a language or several lines.
 * @example
 * <CodeOrSourceMdx className="language-css">{'a { color: red }'}</CodeOrSourceMdx>
 */
export function CodeOrSourceMdx({ className, children }: ComponentProps<'code'>): ReactNode {
  if (typeof children !== 'string' || (!className && !children.includes('\n')))
    return <code>{children}</code>;
  return <CodeBlock code={children.trimEnd()} language={className?.split('-').at(-1)} />;
}
