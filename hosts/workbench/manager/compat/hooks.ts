import { type ReactNode, useCallback, useContext } from 'react';
import { useAddonState as useOwnState } from '../../../../addons/api/manager/hooks.ts';
import type { StateOptions } from './api/addon-state.ts';
import { type Combo, ManagerContext } from './context.ts';

function useCombo(hookName: string): Combo {
  const combo = useContext(ManagerContext);
  if (combo) return combo;
  throw new Error(
    `previewkit: ${hookName} from storybook/manager-api was used outside a panel or tool. In a decorator, use storybook/preview-api.`,
  );
}

/** As in Storybook, its component renders again on every change of the state. */
export const useStorybookApi = () => useCombo('useStorybookApi').api;

export const useStorybookState = () => useCombo('useStorybookState').state;

export const useGlobalTypes = () => useCombo('useGlobalTypes').state.globalTypes;

export const useArgTypes = () => useCombo('useArgTypes').api.getCurrentStoryData()?.argTypes ?? {};

export const useStoryPrepared = (storyId?: string) =>
  useCombo('useStoryPrepared').api.isPrepared(storyId);

export function useGlobals() {
  const { api, state } = useCombo('useGlobals');
  return [state.globals, api.updateGlobals, state.storyGlobals, state.userGlobals] as const;
}

export function useAddonState(addonId: string, defaultState?: unknown) {
  const { api } = useCombo('useAddonState');
  const [state] = useOwnState(addonId, defaultState);
  const setState = useCallback(
    (update: unknown, options?: StateOptions) => api.setAddonState(addonId, update, options),
    [api, addonId],
  );
  return [state, setState] as const;
}

interface ConsumerProps {
  filter?(combo: Combo): object;
  children: ReactNode | ((picked: object) => ReactNode);
}

export function Consumer({ filter, children }: ConsumerProps): ReactNode {
  const combo = useCombo('Consumer');
  return typeof children === 'function' ? children(filter?.(combo) ?? combo) : children;
}
