/** The components that give a whole app its router. None may be inside another. */
const BROWSER_ROUTERS = ['BrowserRouter', 'HashRouter', 'HistoryRouter', 'unstable_HistoryRouter'];
export const DATA_ROUTERS = ['RouterProvider', 'HydratedRouter'];
export const TANSTACK_ROUTER = '@tanstack/react-router';

const isRouterPackage = (specifier: string): boolean =>
  /^(react-router(-dom|\/dom)?|@tanstack\/react-router)$/.test(specifier);

export const isAppRouter = ({ specifier, name }: { specifier?: string; name: string }): boolean =>
  isRouterPackage(specifier ?? '') && [...BROWSER_ROUTERS, ...DATA_ROUTERS].includes(name);

/** Likewise, with those that a component may also hold for a part of the page. */
export const isRouter = (link: { specifier?: string; name: string }): boolean =>
  isAppRouter(link) ||
  (isRouterPackage(link.specifier ?? '') && ['Router', 'MemoryRouter'].includes(link.name));
