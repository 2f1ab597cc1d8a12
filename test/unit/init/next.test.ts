// @vitest-environment node
import { expect, test } from 'vitest';
import { planReactFiles } from '../../../features/init/plan-react-files.ts';
import { openApp, provide } from './open-app.ts';

const NEXT = {
  'package.json': '{ "dependencies": { "next": "16" } }',
  'node_modules/next/package.json': '{ "version": "16.0.0" }',
  'src/theme.jsx': provide('Theme'),
  'src/globals.css': '',
};
const IMPORTS = `import '../globals.css';
  import { ThemeProvider } from '../theme';`;

async function plan(files) {
  const { project, ...read } = await openApp({ ...NEXT, ...files });
  const { files: written, packages, starters, notes } = await planReactFiles(project, []);
  const main = written.get(`${project.configDir}/main.js`);
  return { ...read, main, packages, starters, notes: notes.join('\n') };
}

test('an app in the App Router gets its framework, and what its root layout has', async () => {
  const { main, packages, starters, text, names, effects, notes } = await plan({
    'src/app/layout.jsx': `${IMPORTS}
      import { Geist } from 'next/font/google';
      const geist = Geist({});
      export default function RootLayout({ children }) {
        return <html className={geist.variable}><body><ThemeProvider>{children}</ThemeProvider></body></html>;
      }`,
  });
  expect(main).toContain("framework: 'previewkit/next'");
  expect(packages).toEqual(['vite-plugin-storybook-nextjs']);
  expect(text).toContain('nextjs: { appDirectory: true }');
  expect(names).toEqual(['ThemeProvider']);
  expect(effects).toEqual(['../src/globals.css']);
  expect(notes).toContain('loads fonts with next/font');
  expect([...starters.keys()].join()).not.toContain('layout');
});

test('an app in the Pages Router gets what _app has', async () => {
  const { main, text, names, effects } = await plan({
    'src/pages/_app.jsx': `${IMPORTS}
      export default function App({ Component, pageProps }) {
        return <ThemeProvider><Component {...pageProps} /></ThemeProvider>;
      }`,
  });
  expect(main).toContain("framework: 'previewkit/next'");
  expect(text).not.toContain('appDirectory');
  expect(names).toEqual(['ThemeProvider']);
  expect(effects).toEqual(['../src/globals.css']);
});

test('a config for plain React is told of the framework', async () => {
  const { notes, packages } = await plan({ 'app/page.jsx': '', '.storybook/main.js': '' });
  expect(notes).toContain("Set framework: 'previewkit/next'");
  expect(packages).toEqual([]);
});

test('a library that only lists Next.js stays on React', async () => {
  const { main, packages } = await plan({});
  expect(main).not.toContain('framework');
  expect(packages).toEqual([]);
});
