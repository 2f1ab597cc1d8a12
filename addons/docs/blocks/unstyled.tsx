import type { ComponentProps, ReactNode } from 'react';
import { replaceable } from './replaceable.tsx';

/**
 * Keeps the page's styles off what it holds.
 * @example
 * <Unstyled><Banner /></Unstyled>
 */
export const Unstyled = replaceable(
  'Unstyled',
  ({ className = '', ...props }: ComponentProps<'div'>): ReactNode => (
    <div {...props} className={`sb-unstyled pkd-unstyled ${className}`.trim()} />
  ),
);
