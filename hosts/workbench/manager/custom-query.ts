import { createStore, type Store } from '../../../addons/api/manager/store.ts';
import { omit } from '../../../addons/api/records.ts';
import { getSharedState } from '../../../addons/api/shared-state.ts';
import { LAYOUT_PARAMETERS } from './layout-options.ts';

type Query = Record<string, string>;

interface CustomQuery {
  /** The parameters of the address that mean nothing to the workbench, such as an addon's. */
  params: Query;
  /** The names of those that were set while the page ran. */
  written: string[];
}

/** @internal */
declare module '../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'custom-query': Store<CustomQuery>;
  }
}

const OWN_PARAMETERS = ['path', 'args', 'globals', 'variants', ...LAYOUT_PARAMETERS];

const readParams = (): Query =>
  omit(Object.fromEntries(new URLSearchParams(location.search)), OWN_PARAMETERS);

export const getCustomQuery = (): Store<CustomQuery> =>
  getSharedState('custom-query', () => {
    const store = createStore<CustomQuery>({ params: readParams(), written: [] });
    window.addEventListener('popstate', () => store.set({ params: readParams() }));
    return store;
  });

/** Puts what was set into the address, where a move to another story has dropped it. */
export function writeCustomQuery(): void {
  const { params, written } = getCustomQuery().get();
  if (!written.length) return;
  // By its text, since `URLSearchParams` would write the path and the args another way.
  const kept = location.search
    .slice(1)
    .split('&')
    .filter((pair) => !written.some((name) => new URLSearchParams(pair).has(name)));
  const own = new URLSearchParams(
    Object.entries(params).filter(([name]) => written.includes(name)),
  );
  const search = `?${[...kept, String(own)].filter(Boolean).join('&')}`;
  if (search !== location.search) history.replaceState(history.state, '', search + location.hash);
}

/** `null` or `undefined` removes a parameter. */
export function setCustomQuery(update: Record<string, unknown>): void {
  const store = getCustomQuery();
  const { params, written } = store.get();
  const changes = Object.entries(update).filter(([name]) => !OWN_PARAMETERS.includes(name));
  const next = Object.entries({ ...params, ...Object.fromEntries(changes) }).flatMap(
    ([name, value]) => (value === null || value === undefined ? [] : [[name, String(value)]]),
  );
  store.set({
    params: Object.fromEntries(next),
    written: [...new Set([...written, ...changes.map(([name]) => name)])],
  });
  writeCustomQuery();
}
