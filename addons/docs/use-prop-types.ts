import { useSyncExternalStore } from 'react';
import { useDocs } from './docs-context.ts';

/** Renders a block again when more is known about the props of the page's components. */
export function usePropTypes(): void {
  const { host } = useDocs();
  useSyncExternalStore(host.subscribe, () => host.countTypeUpdates?.());
}
