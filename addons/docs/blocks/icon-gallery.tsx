import type { ReactNode } from 'react';

/**
 * A grid of `IconItem`s.
 * @example
 * <IconGallery><IconItem name="cart"><CartIcon /></IconItem></IconGallery>
 */
export const IconGallery = ({ children }: { children?: ReactNode }): ReactNode => (
  <div className="docblock-icongallery sb-unstyled">{children}</div>
);

/**
 * One icon with its name in an `IconGallery`.
 * @example
 * <IconItem name="cart"><CartIcon /></IconItem>
 */
export const IconItem = ({ name, children }: { name: string; children?: ReactNode }): ReactNode => (
  <div className="pkd-icon">
    <div>{children}</div>
    <span className="pkd-ui">{name}</span>
  </div>
);
