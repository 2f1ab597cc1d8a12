import {
  type ComponentProps,
  createContext,
  type ElementType,
  isValidElement,
  useContext,
} from 'react';
import { FOREIGN_COMPONENT } from '../page-data.ts';
import { Fault } from '../parts/fault.tsx';
import { CodeBlock } from '../source/code-block.tsx';
import { type HeadingTag, LinkedHeading } from './linked-heading.tsx';
import { toWorkbenchLink } from './to-workbench-link.ts';

export type Components = Record<string, ElementType>;

/** A link to a story or page means the workbench's address, and not that of this frame. */
const Link = ({ href, ...props }: ComponentProps<'a'>) => (
  <a {...props} href={href && toWorkbenchLink(href)} />
);

function Pre({ children, ...props }: ComponentProps<'pre'>) {
  const { className = '', children: code } = isValidElement<ComponentProps<'code'>>(children)
    ? children.props
    : {};
  if (typeof code !== 'string') return <pre {...props}>{children}</pre>;
  return (
    <CodeBlock
      code={code.replace(/\n$/, '')}
      language={/\blang(?:uage)?-(\S+)/.exec(className)?.[1]}
    />
  );
}

const Table = (props: ComponentProps<'table'>) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
  <div className="pkd-scroller" tabIndex={0}>
    <table {...props} />
  </div>
);

/** The box of a task list, which has no label of its own. */
const Input = (props: ComponentProps<'input'>) =>
  props.type === 'checkbox' && (props.disabled || props.readOnly) ? (
    <input aria-label={props.checked ? 'Done' : 'Not done'} {...props} disabled />
  ) : (
    <input {...props} />
  );

const ForeignComponent = ({ name, place }: { name: string; place: string }) => (
  <Fault
    heading={`<${name}> could not be shown`}
    place={place}
    error={`MDX is drawn by React, and ${name} is no React component. Write a story for it, and show that with <Story of={…} />.`}
  />
);

const HEADINGS: HeadingTag[] = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'];

/** What Markdown's elements are drawn with. */
export const PROSE_COMPONENTS: Components = {
  a: Link,
  pre: Pre,
  table: Table,
  input: Input,
  [FOREIGN_COMPONENT]: ForeignComponent,
  ...Object.fromEntries(
    HEADINGS.map((tag) => [
      tag,
      (props: ComponentProps<'h2'>) => <LinkedHeading as={tag} {...props} />,
    ]),
  ),
};

/** Outside a docs page, MDX gets plain elements. */
export const ComponentsContext = createContext<Components>({});

/**
 * The components that MDX draws its elements with. Compiled MDX calls it.
 * @example
 * const { a: Link = 'a' } = useMDXComponents();
 */
export const useMDXComponents = (): Components => useContext(ComponentsContext);
