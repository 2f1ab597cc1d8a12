import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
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
