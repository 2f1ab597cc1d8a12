import { useSyncExternalStore } from 'react';
import type { Navigation } from '../navigation.ts';

export interface VariantsProps {
  navigation: Navigation;
  zoom: number;
}

/** Whether a story of the project's own is selected, and not a docs page or a ref's. */
export function canVary(navigation: Navigation): boolean {
  const { storyId, index } = navigation.manager.state.get();
  return index.get(storyId ?? '')?.type === 'story' && !navigation.findRef(storyId);
}

export function toggleVariants(navigation: Navigation): void {
  const { address } = navigation;
  if (canVary(navigation)) address.setVariants(address.variants.get().text ? '' : 'on');
}

export const useHasVariants = ({ address: { variants } }: Navigation): boolean =>
  useSyncExternalStore(variants.subscribe, () => !!variants.get().text);
