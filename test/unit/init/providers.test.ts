// @vitest-environment node
import { expect, test } from 'vitest';
import { openApp, provide } from './open-app.ts';

test.each([
  ['a context', '<Own.Provider value={x}>{children}</Own.Provider>'],
  ["React 19's short form", '<Own value={x}>{children}</Own>'],
  ['a component of a package', '<Frame>{children}</Frame>'],
  ['a context under a guard', '<Guard><Own value={x}>{children}</Own></Guard>'],
  ['only its children', '<>{children}</>'],
])('a provider that renders %s wraps the stories', async (_name, jsx) => {
  const { text, notes } = await openApp({
    'src/main.tsx': `import { BrowserRouter } from 'react-router-dom';
      import { MyProvider, Thing } from './mine';
      root.render(<BrowserRouter><MyProvider x="y"><Thing n={1} /></MyProvider></BrowserRouter>);`,
    'src/mine.tsx': `import { Frame, Guard } from 'kit';
      const Own = createContext('');
      export const MyProvider = ({ x, children }) => ${jsx};
      export const Thing = ({ n }) => <p>{n}</p>;`,
  });
  expect(text).toMatch(/<MemoryRouter>\s+<MyProvider x="y">\s+<Story \/>/);
  expect(notes).toBe('');
});

const LAYOUTS = {
  'src/theme.tsx': provide('Theme'),
  'src/menu.tsx': provide('Menu'),
  'src/global.css': '',
  'src/root.tsx': `import './global.css';
    import { ThemeProvider } from './theme';
    export default function Root() { return <ThemeProvider><Outlet /></ThemeProvider>; }
    export { Root as Component };`,
  'src/shell.tsx': `import { MenuProvider } from './menu';
    export const Shell = () => <MenuProvider><nav /><main><Outlet /></main></MenuProvider>;`,
};
const IMPORTS = `import { BrowserRouter, RouterProvider } from 'react-router';
  import Root from './root'; import { Shell } from './shell';`;
const PAGES = "[{ path: 'in', children: [] }, { element: <Shell />, children: [{ index: true }] }]";
const ELEMENTS = `<Route element={<Root />}>
  <Route path="in" element={<p />} /><Route element={<Shell />}><Route index /></Route></Route>`;
const withRouter = (routes) => `const router = createBrowserRouter(${routes});
  root.render(<RouterProvider router={router} />);`;

test.each([
  ['an element', withRouter(`[{ element: <Root />, children: ${PAGES} }]`)],
  ['a component', withRouter(`[{ Component: Root, children: [...${PAGES}] }]`)],
  ['a lazy route', withRouter(`[{ lazy: () => import('./root'), children: ${PAGES} }]`)],
  ['elements', withRouter(`createRoutesFromElements(${ELEMENTS})`)],
  [
    'a lazy component',
    `const Late = lazy(() => import('./root'));
    ${withRouter(`[{ element: <Suspense><Late /></Suspense>, children: ${PAGES} }]`)}`,
  ],
  [
    'a router that a function makes',
    `const make = () => createHashRouter([{ Component: () => <Root />, children: ${PAGES} }]);
    function App() {
      const router = useMemo(() => make(), []);
      return <RouterProvider router={router} />;
    }
    root.render(<App />);`,
  ],
  ['<Routes>', `root.render(<BrowserRouter><Routes>${ELEMENTS}</Routes></BrowserRouter>);`],
  [
    'useRoutes',
    `const App = () => useRoutes([{ element: <Root />, children: ${PAGES} }]);
    root.render(<BrowserRouter><App /></BrowserRouter>);`,
  ],
])('finds the providers and CSS of a root and a layout route in %s', async (_name, entry) => {
  const { names, effects, notes } = await openApp({ ...LAYOUTS, 'src/main.tsx': IMPORTS + entry });
  expect(names.slice(1)).toEqual(['ThemeProvider', 'MenuProvider']);
  expect([effects, notes]).toEqual([['../src/global.css'], '']);
});

test("finds the providers of TanStack Router's root and layout routes", async () => {
  const { names, effects } = await openApp({
    ...LAYOUTS,
    'src/main.tsx': `import { RouterProvider } from '@tanstack/react-router';
      root.render(<RouterProvider router={router} />);`,
    'src/routes/__root.tsx': `import Root from '../root';
      export const Route = createRootRouteWithContext()({ component: Root });`,
    'src/routes/_app.tsx': `import { Shell } from '../shell';
      export const Route = createFileRoute('/_app')({ component: Shell });`,
  });
  expect(names).toEqual(['RouterProvider', 'ThemeProvider', 'MenuProvider']);
  expect(effects).toEqual(['../src/global.css']);
});

test('a provider whose value the app waits for is listed, and not copied', async () => {
  const { text, notes } = await openApp({
    'src/main.tsx': `import { Provider } from 'react-redux';
      async function start() {
        const store = await loadStore();
        root.render(<Provider store={store}><p /></Provider>);
      }
      start();`,
  });
  expect(text).not.toContain('await');
  expect(notes).toMatch(/^<Provider> needs `store`[^\n]*$/);
});

test.each([
  ['keeps its context to itself', '<Auth><Page /></Auth>', 'Auth'],
  ['is given a list of providers', '<Compose all={[AProvider]}><Page /></Compose>', 'Compose'],
  ['is a member of a namespace', '<own.MyProvider><Page /></own.MyProvider>', 'own.MyProvider'],
])('a component that %s wraps the stories as it is', async (_name, jsx, expected) => {
  const { names, text, notes } = await openApp({
    'src/main.tsx': `import { Auth, Compose, Page } from './parts'; import * as own from './mine';
      root.render(${jsx});`,
    'src/mine.tsx': expected.startsWith('own') ? provide('My') : '',
    'src/parts.tsx': `const User = createContext(null);
      export const Auth = ({ children }) => <User.Provider value={useState()}>{children}</User.Provider>;
      export const Compose = ({ all, children }) => all.reduce((inner, P) => <P>{inner}</P>, children);
      export const Page = () => <p />;`,
  });
  expect([names, notes]).toEqual([[expected], '']);
  expect(text).not.toContain('createContext');
});

const APP = "const App = () => <ThemeProvider theme='a'><p /></ThemeProvider>;";

test.each([
  ['createElement', `${APP} root.render(createElement(App));`],
  ['a condition', `${APP} root.render(isStrict ? <StrictMode><App /></StrictMode> : <App />);`],
  ['a late import', "import('./boot');"],
  ['an import', "import './boot';"],
])('finds an app that starts through %s', async (_name, code) => {
  const { names, effects } = await openApp({
    'index.html': '<script type="module" src="/src/main.tsx"></script>',
    'src/main.tsx': `import './all.css'; ${code}`,
    'src/boot.tsx': code.includes('boot') ? `${APP} root.render(<App />);` : '',
    'src/all.css': '',
  });
  expect([names, effects]).toEqual([['ThemeProvider'], ['../src/all.css']]);
});
