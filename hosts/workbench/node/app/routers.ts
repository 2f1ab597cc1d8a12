/** The components that give a whole app its router. None may be inside another. */
export const BROWSER_ROUTERS = [
  'BrowserRouter',
  'HashRouter',
  'HistoryRouter',
  'unstable_HistoryRouter',
];
export const DATA_ROUTERS = ['RouterProvider', 'HydratedRouter'];

export const isRouterPackage = (specifier: string): boolean =>
  /^(react-router(-dom|\/dom)?|@tanstack\/react-router)$/.test(specifier);

export const isAppRouter = ({ specifier, name }: { specifier?: string; name: string }): boolean =>
  isRouterPackage(specifier ?? '') && [...BROWSER_ROUTERS, ...DATA_ROUTERS].includes(name);
