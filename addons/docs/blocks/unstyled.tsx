import type { ComponentProps, ReactNode } from 'react';

/**
 * Keeps the page's styles off what it holds.
 * @example
 * <Unstyled><Banner /></Unstyled>
 */
export const Unstyled = ({ className = '', ...props }: ComponentProps<'div'>): ReactNode => (
  <div {...props} className={`sb-unstyled pkd-unstyled ${className}`.trim()} />
);
