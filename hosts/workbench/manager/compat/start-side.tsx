import { createElement, type ReactNode, useMemo, useSyncExternalStore } from 'react';
import { adoptStyles } from '../../../../addons/api/adopt-styles.ts';
import { getBase } from '../../../../addons/api/brand/adapt-theme.ts';
import { getAddonSides } from '../../../../addons/api/manager/addon-sides.ts';
import type { ThemeVars } from '../../../../addons/api/theme-vars.ts';
import { once } from '../../../../logger/once.ts';
import { writeCustomQuery } from '../custom-query.ts';
import { announceConfig } from './addons.ts';
import { createApi } from './api/create-api.ts';
import { ManagerContext } from './context.ts';
import { type Session, startSession } from './session.ts';
import type { SideOptions, Theming } from './side.ts';
import { createState } from './state.ts';

/** What addons expect of the page. Their popups are at the end of the body, outside our theme. */
const CSS = `
.wb-addon { display: contents; }
:where(.wb-addon) :where(h1, h2, h3, h4, h5, h6) { margin: 0; font-weight: 400; }
:where(.wb-addon, body > :not(#root)) :where(button, input, textarea, select) { font-family: inherit; font-size: inherit; }
:where(body > :not(#root)), :where(body > :not(#root) *) { box-sizing: border-box; }`;

function createThemer({ convert, themes }: Theming) {
  const converted = new WeakMap<ThemeVars, object>();
  return (vars: ThemeVars): object => {
    try {
      if (!converted.has(vars)) converted.set(vars, convert(vars));
    } catch (error) {
      once.warn(
        `previewkit: addons get Storybook's plain theme, since it cannot use this one: ${error}`,
      );
      converted.set(vars, convert(themes[getBase(vars)]));
    }
    return converted.get(vars) as object;
  };
}

function createProvider({ theming, router }: SideOptions, { api, state: store }: Session) {
  const getTheme = theming && createThemer(theming);
  const createHref = (to: string | { search?: string; hash?: string }) =>
    typeof to === 'string' ? to : `${to.search ?? ''}${to.hash ?? ''}`;
  const push = (to: string) => api.navigateUrl(createHref(to));
  const navigator = { createHref, push, replace: push, go: api.navigate };

  return function Provider({ children }: { children?: ReactNode }) {
    const state = useSyncExternalStore(store.subscribe, store.get);
    const combo = useMemo(() => ({ api, state }), [state]);
    let content = <ManagerContext.Provider value={combo}>{children}</ManagerContext.Provider>;
    if (router?.BaseLocationProvider)
      content = createElement(
        router.BaseLocationProvider,
        { location: state.location, navigator },
        content,
      );
    if (!theming || !getTheme) return content;
    return <theming.ThemeProvider theme={getTheme(state.theme)}>{content}</theming.ThemeProvider>;
  };
}

/** Starts the addons that have registered with this copy of the module. Only the workbench calls it. */
export function startSide(options: SideOptions): void {
  const { manager, onFailure } = options;
  const state = createState(options);
  const session = { manager, state, api: createApi(options, state), onFailure };
  getAddonSides().providers.set(createElement, createProvider(options, session));

  adoptStyles(document, CSS);
  const styleBody = () => {
    const { fontBase: fontFamily, textColor: color } = state.get().theme;
    Object.assign(document.body.style, { fontFamily, color, fontSize: '13px' });
  };
  styleBody();
  state.subscribe(styleBody);
  // The address of the next story is written after the story is selected.
  state.subscribe(() => queueMicrotask(writeCustomQuery));

  startSession(session);
  announceConfig();
}
