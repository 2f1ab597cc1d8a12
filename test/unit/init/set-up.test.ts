// @vitest-environment node
import { expect, test } from 'vitest';
import { openApp } from './open-app.ts';

const I18N = { 'src/i18n.ts': 'export function setupI18n() {}' };
const withEntry = (code) =>
  openApp({ ...I18N, 'src/main.tsx': `import { setupI18n } from './i18n';\n${code}` });

test.each([
  'setupI18n(); root.render(<p />);',
  'function start() { setupI18n(); root.render(<p />); } start();',
  'const start = async () => { void setupI18n(); root.render(<p />); }; start().catch(report);',
])('copies the set-up call in %s', async (code) => {
  const { text, notes } = await withEntry(code);
  expect(text).toContain("import { setupI18n } from '../src/i18n';");
  expect(text).toMatch(/^setupI18n\(\);$/m);
  expect(notes).toBe('');
});

test.each([
  'await setupI18n(); root.render(<p />);',
  'setupI18n().then(() => root.render(<p />));',
  'const start = () => root.render(<p />); setupI18n().then(start).catch(report);',
])('waits for the set-up call in %s', async (code) => {
  expect((await withEntry(code)).text).toMatch(/async beforeAll\(\) \{\s+await setupI18n\(\);/);
});

test('lists the calls that it does not copy', async () => {
  const { text, notes } = await withEntry(`Sentry.init({ dsn: 'x' });
    if (!element) throw new Error('No root');
    if (isLive) startTracking();
    function start(language) { setupI18n(language); root.render(<p />); }
    start('de');`);
  expect(text).not.toMatch(/Sentry|startTracking|setupI18n/);
  expect(notes.match(/`.*`/g)).toEqual([
    '`setupI18n(language)`',
    "`Sentry.init({ dsn: 'x' })`",
    '`if (isLive) startTracking();`',
  ]);
});

test("imports CSS in the app's order, before any provider can import it", async () => {
  const { text, effects } = await openApp({
    'index.html': '<style>p {}</style><script type="module" src="/src/main.tsx"></script>',
    'src/main.tsx': `import './reset.css'; import App from './app'; import './index.css';
      import { ThemeProvider } from './theme';
      root.render(<ThemeProvider><App /></ThemeProvider>);`,
    'src/app.tsx': `import { Picker } from './picker'; import 'kit/kit.css';
      export default () => <div><Picker /><hr /></div>;`,
    'src/picker.tsx': "import 'dates/dates.css'; import './picker.css'; export const Picker = 1;",
    'src/theme.tsx': "import './theme.css'; export const ThemeProvider = (p) => <>{p.children}</>;",
    ...Object.fromEntries(['reset', 'index', 'picker', 'theme'].map((n) => [`src/${n}.css`, ''])),
  });
  expect(effects).toEqual([
    '../src/reset.css',
    'dates/dates.css',
    'kit/kit.css',
    '../src/index.css',
    '../src/theme.css',
  ]);
  expect(text).toMatch(/^import '\.\.\/src\/reset\.css'/);
  expect(text).toContain('document.head.prepend(');
});

test('a module of any name that sets up a known library is imported, and others are listed', async () => {
  const { effects, notes } = await openApp({
    'src/main.tsx': "import './config'; import './report'; root.render(<p />);",
    'src/config.ts': "import i18next from 'i18next'; i18next.init();",
    'src/report.ts': "import { start } from 'reporter'; start();",
  });
  expect([effects, notes]).toEqual([['../src/config'], expect.stringContaining('"./report"')]);
});
