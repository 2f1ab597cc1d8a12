import { Prose } from '../prose/prose.tsx';
import { defineBlock } from './define-block.tsx';

export interface MarkdownProps {
  /** The Markdown, as one string. */
  children?: string;
  /** The options of the markdown-to-jsx library. @default none */
  options?: object;
}

/**
 * Draws a string of Markdown, such as a README that is imported with `?raw`.
 * @example
 * <Markdown>{readme}</Markdown>
 */
export const Markdown = defineBlock('Markdown', ({ children, options }: MarkdownProps) => {
  if (!children) return null;
  if (typeof children === 'string') return <Prose text={children} options={options} />;
  throw new Error(
    'Its child must be one string. Import a file with ?raw, or write the text as {`…`}.',
  );
});
