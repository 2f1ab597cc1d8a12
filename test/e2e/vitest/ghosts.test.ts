import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { spawnCommand } from '../../support/workbench.mjs';
import { useProject } from '../workbench/project.mjs';

const needsTheme = (name) => `import { useTheme } from './theme';
  export const ${name} = () => <p>{useTheme()}</p>;`;

const FILES = {
  'vite.config.js': `import { writeFileSync } from 'node:fs';
    export default { plugins: [{ name: 'generator', configResolved: () => writeFileSync('src/made.js', '') }] };`,
  'src/main.tsx':
    "import { createRoot } from 'react-dom/client'; export const Root = () => <p />; createRoot(null);",
  'src/theme.tsx': `import { createContext, useContext } from 'react';
    export const Theme = createContext('');
    export function useTheme() {
      if (!useContext(Theme)) throw new Error('There is no theme');
      return 'themed';
    }`,
  'src/a.tsx': needsTheme('A'),
  'src/b.tsx': needsTheme('B'),
  'src/types.ts': 'export interface User { name: string; tags: { label: string }[] }',
  'src/card.tsx': `import { createPortal } from 'react-dom';
    import type { User } from './types';
    export default ({ user }: { user: User }) => <p>{user.tags[0].label.trim()}</p>;
    export const Closed = ({ isOpen }: { isOpen: boolean }) => (isOpen ? <p /> : null);
    export const Toast = () => createPortal(<p />, document.body);`,
  'src/menu.jsx': `import { createContext, useContext } from 'react';
    const Open = createContext();
    export const Menu = ({ children }) => <Open.Provider value={{ size: 1 }}>{children}</Open.Provider>;
    export const MenuItem = ({ labels }) => <p>{labels.join()}{useContext(Open).size}</p>;`,
};

test('ghosts are grouped by cause, and a provider in the preview mends them', async () => {
  const project = useProject(FILES);
  const listFiles = () => globSync('**', { cwd: project.dir, dot: true, ignore: 'node_modules' });
  const before = listFiles();
  const { code, output } = await project.run('test', '--ghost');
  expect(output).toContain('2 components: There is no theme\n  src/a.tsx > A, src/b.tsx > B');
  expect(output).toContain('1 component rendered nothing:\n  src/card.tsx > Closed');
  expect(output).toContain('Pass rate: 66.6% (4 of 6 components)');
  expect([code, listFiles()]).toEqual([1, before]);

  project.write({
    '.storybook/preview.jsx': `import { Theme } from '../src/theme';
      export const decorators = [(Story) => <Theme.Provider value="dark"><hr /><Story /></Theme.Provider>];`,
  });
  const after = await project.run('test', '--ghost');
  expect([after.code, after.output]).toEqual([
    0,
    expect.stringContaining('100% (6 of 6 components)'),
  ]);
});

test('a ghost that crashes after its first render fails, and no other does', async () => {
  const late = (effect) => `import { useEffect, useState } from 'react';
    export default function Late() {
      const [list, setList] = useState([]);
      useEffect(() => { ${effect}; }, []);
      return <p>{list.length}</p>;
    }`;
  const project = useProject({
    'src/effect.jsx': late('setList(null)'),
    'src/request.jsx': late("fetch('/none.json').then(() => setList(null))"),
    'src/timer.jsx': late('setTimeout(() => setList(null), 30)'),
    'src/rejection.jsx': late("Promise.reject(new Error('Nobody caught this'))"),
    'src/sound.jsx': late('setTimeout(() => setList([1]), 30)'),
  });
  const { code, output } = await project.run('test', '--ghost');
  expect(output).toContain('3 components: Cannot read properties of null');
  expect(output).toMatch(/1 component: .*Nobody caught this\n {2}src\/rejection\.jsx > Late/);
  expect([code, output]).toEqual([1, expect.stringContaining('20% (1 of 5 components)')]);
});

test("ghosts run where Vite's cache is outside node_modules, and leave nothing there", async () => {
  const project = useProject({
    'vite.config.js': "export default { cacheDir: '.bundled' };",
    'src/a.jsx': 'export const A = () => <p />;',
  });
  expect((await project.run('test', '--ghost')).output).toContain('100% (1 of 1 component)');
  expect(globSync('.bundled/**', { cwd: project.dir, dot: true })).toEqual([]);
});

test('a part is tried inside what the app or its name puts it in, and that is opened', async () => {
  const project = useProject({
    'src/menu.jsx': `import { createContext, useContext } from 'react';
      const [Whole, Group] = [createContext(), createContext()];
      export const Menu = ({ open = false, children }) => <Whole value={{ id: 1 }}>{open && children}</Whole>;
      export const MenuGroup = ({ children }) => <Group value={useContext(Whole).id.toString()}>{children}</Group>;
      export const MenuLabel = () => <p>{useContext(Group).length}</p>;
      export const Arrow = () => <p>{useContext(Whole).id}</p>;`,
    'src/page.jsx': `import { Arrow, Menu } from './menu';
      export const Page = () => <nav><Menu><b><Arrow /></b></Menu></nav>;`,
  });
  const { output } = await project.run('test', '--ghost');
  expect(output).toContain('100% (4 of 4 components)');
});

test('a run whose browser does not start says so', async () => {
  const project = useProject({ 'src/a.jsx': 'export const A = () => <p />;' });
  // Node refuses Chromium's flags, and ends.
  const env = { CHROME_BIN: process.execPath };
  const { exited, output } = spawnCommand(['test', '--ghost'], { cwd: project.dir, env });
  expect([await exited, output()]).toEqual([1, expect.stringMatching(/^previewkit: .*browser/m)]);
});
