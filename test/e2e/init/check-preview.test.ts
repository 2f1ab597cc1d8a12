import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { spawnCommand } from '../../support/workbench.mjs';
import { poll, useProject } from '../workbench/project.mjs';

const FILES = {
  'package.json': '{ "type": "module", "dependencies": { "react": "*" } }',
  'src/main.jsx': `import { createRoot } from 'react-dom/client';
    import { shout } from './tools';
    import { KeyProvider, Theme } from './providers';
    import { Title } from './title';
    createRoot(document.body).render(
      <KeyProvider><Theme.Provider value={shout('dark')}><Title /></Theme.Provider></KeyProvider>,
    );`,
  'src/providers.jsx': `import { createContext } from 'react';
    export const Theme = createContext();
    export function KeyProvider({ children }) {
      if (!import.meta.env.VITE_KEY) throw new Error('The key is missing');
      return <>{children}</>;
    }`,
  // These two only load if \`tools\` is imported first.
  'src/tools.js': `import { user } from './user';
    export const shout = (text) => text.toUpperCase();
    export const users = [user];`,
  'src/user.js': "import { shout } from './tools'; export const user = () => shout('me');",
  'src/title.jsx': `import { useContext } from 'react';
    import { Theme } from './providers';
    import { user } from './user';
    export const Title = () => <h1>{useContext(Theme).trim()}{user()}</h1>;`,
  'src/tag.jsx': 'export const Tag = ({ label }) => <b>{label}</b>;',
};

test('leaves out a provider under which nothing renders', { timeout: 300_000 }, async () => {
  const project = useProject(FILES);
  const { code, output } = await project.run('init', '--yes');
  const line = 'Left out <KeyProvider>, since nothing rendered with it: The key is missing';
  expect([code, output]).toEqual([0, expect.stringContaining(line)]);
  // The provider itself is the one that still fails.
  expect(output).toMatch(/after: +66\.6% \(2 of 3 components\)/);
  const preview = readFileSync(join(project.dir, '.storybook/preview.jsx'), 'utf8');
  expect(preview).toContain(`// ${line}\n`);
  expect(preview).not.toContain('</KeyProvider>');
  expect(existsSync(join(project.dir, '.previewkit-trial'))).toBe(false);
});

test('an interrupt while it tries the preview leaves nothing behind', async () => {
  const project = useProject(FILES);
  const has = (name) => existsSync(join(project.dir, name));
  const { child, exited } = spawnCommand(['init', '--yes'], { cwd: project.dir });
  await poll(() => has('.previewkit-trial/preview.jsx')).toBe(true);
  child.kill('SIGINT');
  expect(await exited).not.toBe(0);
  expect([has('.previewkit-trial'), has('.storybook')]).toEqual([false, false]);
});
