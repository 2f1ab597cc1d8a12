import type { ReactNode } from 'react';
import { LinkedHeading } from '../prose/linked-heading.tsx';
import { replaceable } from './replaceable.tsx';

export interface HeadingProps {
  /** The text. */
  children?: ReactNode;
  /** The id that links lead to. @default made from the text */
  id?: string;
  /** Leaves out the link beside the heading. @default false */
  disableAnchor?: boolean;
}

/**
 * A second-level heading that can be linked to.
 * @example
 * <Heading>Usage</Heading>
 */
export const Heading = replaceable(
  'Heading',
  ({ disableAnchor, ...props }: HeadingProps): ReactNode =>
    disableAnchor ? <h2 {...props} /> : <LinkedHeading as="h2" {...props} />,
);

/**
 * A third-level heading that can be linked to.
 * @example
 * <Subheading>Sizes</Subheading>
 */
export const Subheading = replaceable(
  'Subheading',
  ({ disableAnchor, ...props }: HeadingProps): ReactNode =>
    disableAnchor ? <h3 {...props} /> : <LinkedHeading as="h3" {...props} />,
);
