import { compiler, type MarkdownToJSX } from 'markdown-to-jsx/react';
import { memo, type ReactNode } from 'react';

const Link = ({ href, children }: { href?: string; children?: ReactNode }) => (
  // A link to a story means the workbench's page, also where it stands in the preview's.
  <a href={href?.startsWith('?path=') ? `./${href}` : href} target="_blank" rel="noreferrer">
    {children}
  </a>
);

const Image = ({ src, alt }: { src?: string; alt?: string }) => (
  <Link href={src}>{alt || src}</Link>
);

/** A heading in a table's cell must not become a part of the page's outline. */
const Heading = ({ children }: { children?: ReactNode }) => (
  <p>
    <strong>{children}</strong>
  </p>
);

const OPTIONS: MarkdownToJSX.Options = {
  disableParsingRawHTML: true,
  forceBlock: true,
  wrapper: null,
  overrides: {
    a: Link,
    img: Image,
    ...Object.fromEntries(['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((tag) => [tag, Heading])),
  },
};

/** Draws the Markdown of a comment. HTML in it shows as text, and an image as a link. */
export const Markdown = memo(({ text }: { text: string }) => (
  <div className="pkt-markdown">{compiler(text, OPTIONS)}</div>
));
