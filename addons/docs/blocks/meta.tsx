import type { ReactNode } from 'react';
import type { OfProps } from '../types.ts';

export interface MetaProps extends OfProps {
  /** The page's place in the sidebar, for one that has no `of`. @default its path */
  title?: string;
  /** The page's name under its component. @default 'Docs', or the name of the file */
  name?: string;
  /** The first part of the page's id. @default made from the title */
  id?: string;
  /** The page's tags. @default those of its story file */
  tags?: string[];
  /** Keeps the file out of the sidebar, for use as a `docs.page`. @default false */
  isTemplate?: boolean;
}

/**
 * Says where an MDX page belongs. It is read from the source, and draws nothing.
 * @example
 * <Meta of={ButtonStories} />
 */
export const Meta = (_props: MetaProps): ReactNode => null;
