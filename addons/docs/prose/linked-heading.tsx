import { slug } from 'github-slugger';
import { Children, type ComponentProps, isValidElement, type ReactNode, useContext } from 'react';
import { Icon } from '../../api/manager/icon.tsx';
import { DocsContext } from '../docs-context.ts';
import { ICONS } from '../parts/icons.ts';

export type HeadingTag = 'h1' | 'h2' | 'h3' | 'h4' | 'h5' | 'h6';

const toText = (node: ReactNode): string =>
  Children.toArray(node)
    .map((child) =>
      isValidElement<{ children?: ReactNode }>(child) ? toText(child.props.children) : child,
    )
    .join('');

/** A heading with an id, and a link to itself for the mouse. */
export function LinkedHeading({
  as: Tag,
  children,
  ...props
}: ComponentProps<'h2'> & { as: HeadingTag }): ReactNode {
  const page = useContext(DocsContext)?.host.entry.id;
  const id = props.id ?? slug(toText(children));
  return (
    <Tag {...props} id={id || undefined}>
      {children}
      {id && page && (
        // Hidden, so that it is no part of the heading's name.
        <span aria-hidden="true">
          <a
            className="pkd-anchor"
            href={`./?path=/docs/${encodeURIComponent(page)}#${id}`}
            tabIndex={-1}
          >
            <Icon path={ICONS.link} />
          </a>
        </span>
      )}
    </Tag>
  );
}
