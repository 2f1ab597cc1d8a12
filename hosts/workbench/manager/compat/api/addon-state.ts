import type { Manager } from '../../../../../addons/api/manager/manager.ts';
import { isObject } from '../../../../../addons/api/read-field.ts';
import { isSame } from '../../../../../addons/args-table/values/is-same.ts';

export interface StateOptions {
  /** How long it outlives the page. @default not at all */
  persistence?: 'none' | 'session' | 'permanent';
}

const KEY = 'previewkit.addon-state';
const VERSION = 1;
const STORAGES = { permanent: 'localStorage', session: 'sessionStorage' } as const;
type StorageName = (typeof STORAGES)[keyof typeof STORAGES];

function load(storage: StorageName): object {
  try {
    const { version, states } = JSON.parse(window[storage].getItem(KEY) ?? '{}');
    return version === VERSION && isObject(states) ? states : {};
  } catch {
    return {};
  }
}

function save(storage: StorageName, addonId: string, state: unknown): void {
  try {
    const states = { ...load(storage), [addonId]: state };
    window[storage].setItem(KEY, JSON.stringify({ version: VERSION, states }));
  } catch {
    // Storage may be full or forbidden. The state then lasts as long as the page.
  }
}

/** Storybook's `api.setAddonState`, after it has brought back what an earlier page stored. */
export function createStateSetter({ api }: Manager) {
  const stored = Object.entries({ ...load('localStorage'), ...load('sessionStorage') });
  for (const [addonId, state] of stored)
    if (api.getAddonState(addonId) === undefined) api.setAddonState(addonId, () => state);

  return (addonId: string, update: unknown, options?: StateOptions): Promise<unknown> => {
    const before = api.getAddonState<unknown>(addonId);
    const next = typeof update === 'function' ? update(before) : update;
    if (!isSame(next, before)) api.setAddonState(addonId, () => next);
    const { persistence = 'none' } = options ?? {};
    if (persistence in STORAGES)
      save(STORAGES[persistence as keyof typeof STORAGES], addonId, next);
    return Promise.resolve(next);
  };
}
