import { Contents, type TocOptions } from '../parts/contents.tsx';
import { defineBlock } from './define-block.tsx';

export interface TableOfContentsProps extends TocOptions {
  /** A class for the list. @default none */
  className?: string;
  /** Has no effect. Storybook's block needs it. */
  channel?: unknown;
}

/**
 * Links to the page's headings, in the place where it is written.
 * @example
 * <TableOfContents headingSelector="h2" />
 */
export const TableOfContents = defineBlock('TableOfContents', (props: TableOfContentsProps) =>
  props.disable ? null : <Contents {...props} />,
);
