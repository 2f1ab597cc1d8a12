import { useInsertionEffect } from 'react';
import { adoptStyles } from '../adopt-styles.ts';
import { useManagerScope } from './context.ts';

/**
 * Applies CSS where the panel or tool lives, in a document or a shadow root, while it is mounted.
 * @example
 * useStyles('.notes { color: var(--pk-muted); }');
 */
export function useStyles(css: string): void {
  const { root } = useManagerScope('useStyles');
  useInsertionEffect(() => adoptStyles(root, css), [root, css]);
}
