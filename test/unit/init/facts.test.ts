// @vitest-environment node
import { expect, test } from 'vitest';
import { printFacts } from '../../../features/init/print-facts.ts';
import { printStarters } from '../../../features/init/print-starters.ts';
import { openApp, provide } from './open-app.ts';

/** The values on one line of the facts. */
async function readFact(name, files) {
  const { project } = await openApp(files);
  const facts = await printFacts(project, { packageManager: 'npm' });
  const line = facts.split('\n').find((each) => each.startsWith(`- ${name}`));
  return [...line.matchAll(/`(.*?)`/g)].map(([, value]) => value);
}

test('a locale is a set-up module, and a font is CSS', async () => {
  const files = {
    'src/main.tsx': `import 'dayjs/locale/de'; import '@fontsource/inter'; import './styles';
      import './theme.css';
      root.render(<p />);`,
    'src/styles.ts': '',
    'src/theme.css.ts': '',
  };
  expect(await readFact('CSS', files)).toEqual(['@fontsource/inter', './src/theme.css.ts']);
  expect(await readFact('Set-up', files)).toEqual(['dayjs/locale/de', './src/styles.ts']);
});

test('storage keys include those of persisted stores, and of constants in other files', async () => {
  const keys = await readFact('Storage keys', {
    'src/keys.ts': "export const KEYS = { token: 'app-token' } as const;",
    'src/stores.ts': `import { KEYS } from './keys';
      localStorage.getItem(KEYS.token);
      create(persist(() => ({}), { name: 'cart' }));
      create(persist(() => ({}), { name: 'tabs', storage: createJSONStorage(() => sessionStorage) }));
      const config = { key: 'root', storage };
      persistReducer(config, reducer);
      atomWithStorage('theme', 'dark');`,
  });
  expect(keys).toEqual([
    'localStorage: app-token',
    'localStorage: cart',
    'sessionStorage: tabs',
    'localStorage: persist:root',
    'localStorage: theme',
  ]);
});

test.each([
  ["export const shop = axios.create({ baseURL: '/api' });", "shop.get('/plants')"],
  ['export const shop = ky.create({ prefixUrl: import.meta.env.VITE_API });', "shop.get('plants')"],
  ["export const shop = axios.create({ baseURL: '/api/' });", "shop({ url: '/plants' })"],
  [
    "export const shop = axios.create({ baseURL: '/api' });",
    "enum Paths { All = '/plants' } shop.get({ url: Paths.All })",
  ],
  ["axios.defaults.baseURL = '/api'; export const shop = 1;", "axios.get('/plants')"],
  ["export const shop = (path) => fetch('/api' + path);", "shop('/plants?page=1')"],
  ["export const shop = import.meta.env.VITE_NONE ?? '/api';", "fetch(shop + '/plants')"],
])('an endpoint has the prefix from: %s', async (client, call) => {
  const endpoints = await readFact('Endpoints', {
    '.env': 'VITE_API=/api',
    'src/client.ts': client,
    'src/plants.ts': `import { shop } from './client'; ${call}; new Map().get('/other');`,
  });
  expect(endpoints).toEqual(['GET /api/plants']);
});

test('starters are only for components that show something alone', async () => {
  const bad = {
    Frame: '({ children }) => <Own.Provider value={1}>{children}</Own.Provider>',
    Closed: '({ isOpen, label }) => (isOpen ? <p>{label}</p> : null)',
    Early: '({ label }) => { if (!window.ready) return null; return <p>{label}</p>; }',
    Spacer: '({ size }) => <div style={{ height: size }} />',
    Holder: '({ label }) => <p>{label}<Themed /></p>',
    Floating: '({ label }) => <>{createPortal(<p>{label}</p>, null)}</>',
  };
  const { app } = await openApp({
    'src/theme.jsx': `${provide('Theme')} export const Themed = () => <p>{useTheme().name}</p>;`,
    ...Object.fromEntries(
      Object.entries(bad).map(([name, code]) => [
        `src/${name}.jsx`,
        `import { Themed } from './theme'; export const ${name} = ${code};`,
      ]),
    ),
    'src/tag.jsx': 'export const Tag = ({ label }) => <b>{label}</b>;',
  });
  const starters = await printStarters(app);
  expect([...starters.values()].map(({ component }) => component.name)).toEqual(['Tag']);
});

test.each([
  ['src/pages/tag.jsx', '', 0],
  ['src/views/tag.jsx', "import.meta.glob('./views/**/*.jsx');", 0],
  ['src/views/tag.jsx', "import.meta.glob(['/src/views/*', '!/src/views/a.jsx']);", 0],
  ['src/views/tag.jsx', "import.meta.glob('@/views/*.{jsx,tsx}');", 0],
  ['src/views/tag.jsx', "import.meta.glob('./views/*.svg'); import.meta.glob('./ui/*');", 1],
])('no starter is put where the app would take it in: %s, %s', async (path, code, count) => {
  const { app } = await openApp({
    'src/load.js': code,
    [path]: 'export const Tag = ({ label }) => <b>{label}</b>;',
  });
  expect((await printStarters(app)).size).toBe(count);
});

test.each([
  [{}, false],
  [{ 'node_modules/previewkit/package.json': '{}' }, true],
])('the written files import our types only where the app has them: %j', async (files, has) => {
  const { app, text } = await openApp({
    ...files,
    'src/tag.tsx': 'export const Tag = ({ label }: { label: string }) => <b>{label}</b>;',
  });
  const [starter] = (await printStarters(app)).values();
  expect([text, starter.text].map((each) => each.includes('previewkit/react'))).toEqual([has, has]);
});

test("the script of a diff's review is not the app's", async () => {
  const keys = await readFact('Storage keys', {
    'src/store.ts': "localStorage.getItem('cart');",
    'previewkit-diff/review.js': "localStorage.getItem('previewkit.review');",
  });
  expect(keys).toEqual(['localStorage: cart']);
});
