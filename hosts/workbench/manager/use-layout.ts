import { useSyncExternalStore } from 'react';
import { getLayoutStore, type LayoutState } from './layout.ts';
import { getConfigStore, type ManagerConfig } from './manager-config.ts';

export const useLayout = (): LayoutState =>
  useSyncExternalStore(getLayoutStore().subscribe, getLayoutStore().get);

export const useManagerConfig = (): ManagerConfig =>
  useSyncExternalStore(getConfigStore().subscribe, getConfigStore().get);
