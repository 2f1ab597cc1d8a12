import type { Store } from '../../../../../addons/api/manager/store.ts';
import { isSame } from '../../../../../addons/args-table/values/is-same.ts';
import type { ViewMode } from '../../../../../channel/events.ts';
import { getPreviewUrl, NAVIGATE_URL } from '../../../protocol.ts';
import { getCustomQuery, setCustomQuery } from '../../custom-query.ts';
import { getStoryUrl } from '../../navigation.ts';
import type { SideOptions } from '../side.ts';
import type { StorybookState } from '../state.ts';

export interface HrefOptions {
  viewMode?: ViewMode;
  /** Either one asks for a whole address. */
  base?: 'origin' | 'network';
  inheritArgs?: boolean;
  inheritGlobals?: boolean;
  queryParams?: Record<string, string>;
}

/** The part of Storybook's `api` that reads and changes the page's address. */
export function createAddressApi(
  { manager, navigation }: SideOptions,
  state: Store<StorybookState>,
) {
  const { emit } = manager.api;
  /** As in Storybook, the args and globals are among them. */
  const getParams = (): Record<string, string> => ({
    ...state.get().customQueryParams,
    ...Object.fromEntries(new URLSearchParams(navigation.address.values.get().query)),
  });

  function setQueryParams(update: Record<string, unknown>): void {
    const before = getCustomQuery().get().params;
    setCustomQuery(update);
    if (!isSame(before, getCustomQuery().get().params)) emit('updateQueryParams', getParams());
  }

  function navigateUrl(url: string): void {
    const query = new URL(url, location.href).searchParams;
    emit(NAVIGATE_URL, url);
    if (query.has('path')) setQueryParams({ tab: undefined, ...Object.fromEntries(query) });
  }

  function getStoryHrefs(storyId: string, options: HrefOptions = {}) {
    const { viewMode = 'story', base, queryParams, inheritGlobals = true } = options;
    const { inheritArgs = storyId === state.get().storyId } = options;
    const { args, globals, tab: _, ...custom } = getParams();
    const params = Object.entries({
      args: inheritArgs && args,
      globals: inheritGlobals && globals,
      ...custom,
      ...queryParams,
    }).flatMap(([name, value]) => (value ? [[name, value]] : []));
    const end = params.length ? `&${new URLSearchParams(params)}` : '';
    const toHref = (url: string) => {
      const { href, origin } = new URL(url + end, location.href);
      return base ? href : href.slice(origin.length);
    };
    return {
      managerHref: toHref(getStoryUrl(storyId, viewMode)),
      previewHref: toHref(getPreviewUrl(storyId, viewMode)),
    };
  }

  return {
    getQueryParam: (name: string) => getParams()[name],
    getUrlState() {
      const { path, storyId, viewMode } = state.get();
      return {
        path,
        storyId,
        viewMode,
        hash: location.hash,
        url: location.href,
        queryParams: getParams(),
      };
    },
    setQueryParams,
    applyQueryParams: setQueryParams,
    navigateUrl,
    navigate: (to: string | number) => (typeof to === 'number' ? history.go(to) : navigateUrl(to)),
    getStoryHrefs,
  };
}
