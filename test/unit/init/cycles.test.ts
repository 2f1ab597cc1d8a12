// @vitest-environment node
import { expect, test } from 'vitest';
import { openApp } from './open-app.ts';

/** The app loads `user` by way of `tools`, and `tools` by way of nothing. */
const withCycle = (user, tools = "import { user } from './user'; export const f = () => user;") =>
  openApp({
    'src/main.tsx': "import { f } from './tools'; root.render(<p>{f()}</p>);",
    'src/tools.ts': `export { system } from './system'; ${tools}`,
    'src/system.ts': 'export const system = {};',
    'src/user.ts': `import { f } from './tools'; ${user}`,
  });

test('a cycle whose order matters is entered where the app enters it', async () => {
  const { effects } = await withCycle(
    'export const user = () => f();',
    "import { user } from './user'; export const f = () => 1; export const all = [user];",
  );
  expect(effects).toEqual(['../src/tools']);
});

test.each([
  ['whose names are only used later', 'export const user = () => f();'],
  ['that only types make', 'export const user: typeof f = () => 1;'],
])('a cycle %s needs no import', async (_name, user) => {
  expect((await withCycle(user)).effects).toEqual([]);
});

test('the entry is never imported, since that would start the app', async () => {
  const { effects } = await openApp({
    'src/main.tsx': "import { a } from './a'; export const b = [a]; root.render(<p />);",
    'src/a.ts': "import { b } from './main'; export const a = () => b;",
  });
  expect(effects).toEqual([]);
});
