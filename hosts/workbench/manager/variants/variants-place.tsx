import { type ComponentType, useEffect, useSyncExternalStore } from 'react';
import { createStore } from '../../../../addons/api/manager/store.ts';
import { logger } from '../../../../logger/logger.ts';
import { useHasVariants, type VariantsProps } from './variants-switch.ts';

const loaded = createStore<{ View?: ComponentType<VariantsProps> }>({});

/** Resolves with whether the view's code is there. */
export const loadVariants = (): Promise<boolean> =>
  import('./variants-view.tsx').then(
    ({ VariantsView }) => {
      loaded.set({ View: VariantsView });
      return true;
    },
    (error) => {
      logger.error('previewkit: the variants view could not be loaded. Reload the page.', error);
      return false;
    },
  );

/** The variants view, while the address asks for it. */
export function VariantsPlace(props: VariantsProps) {
  const { address } = props.navigation;
  const isOpen = useHasVariants(props.navigation);
  const { View } = useSyncExternalStore(loaded.subscribe, loaded.get);
  useEffect(() => {
    if (isOpen) void loadVariants().then((isThere) => isThere || address.setVariants(''));
  }, [isOpen, address]);
  return isOpen && View ? <View {...props} /> : null;
}
