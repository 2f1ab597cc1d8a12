import { chmodSync, cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf, spawnCommand } from '../../support/workbench.mjs';
import {
  createProject,
  findViolations,
  packageFiles,
  poll,
  serveBuild,
  useDevServer,
  useProject,
} from '../workbench/project.mjs';

const open = useBrowser();

/** Another project, with an editor that notes what it is asked to open. */
const outside = createProject({
  code: '#!/bin/sh\necho "$3" >> "$(dirname "$0")/opened"\n',
  opened: '',
  'secret.txt': '',
});
const listOpened = () => readFileSync(join(outside.dir, 'opened'), 'utf8').match(/.+/g) ?? [];
const forgetOpened = () => writeFileSync(join(outside.dir, 'opened'), '');
beforeAll(() => {
  chmodSync(join(outside.dir, 'code'), 0o755);
  vi.stubEnv('LAUNCH_EDITOR', join(outside.dir, 'code'));
});
afterAll(() => {
  vi.unstubAllEnvs();
  outside.remove();
});

const CART = `import { logger } from 'previewkit/logger';
import { Fancy, later, relay } from 'kit';
import { tell } from './tell.js';
type Handler = (...args: unknown[]) => void;
export function Cart({ onAdd, onPay }: Record<string, Handler>) {
  const pay = () => {
    onPay('paid');
  };
  const warn = () => {
    onAdd('before');
    console.warn('Only %d left of %s', 2, 'lamps', { sku: 7 });
    logger.info('noted');
    console.error(new TypeError('sold out'));
    onAdd('after');
  };
  return (
    <>
      <button onClick={pay}>Spy</button>
      <button onClick={() => relay(onAdd)}>Relay</button>
      <button onClick={() => tell(onAdd)}>Plain</button>
      <button onClick={onAdd}>Direct</button>
      <Fancy onClick={onPay}>Fancy</Fancy>
      <button onClick={async () => void (await later(onAdd))}>Later</button>
      <button onClick={warn}>Warn</button>
    </>
  );
}`;

const lineOf = (text) => CART.split('\n').findIndex((line) => line.includes(text)) + 1;

const FILES = {
  ...packageFiles('kit', {
    'index.js': `import { jsx } from 'react/jsx-runtime';
      export const Fancy = (props) => jsx('button', props);
      export const relay = (call) => call('relayed');
      export const later = async (call) => call(await 'later');`,
  }),
  'src/Cart.tsx': CART,
  'src/tell.js': "export function tell(call) {\n  call('told');\n}",
};

/** The name of each row, with its place if it has one. */
const rows = (page) =>
  poll(() =>
    page
      .locator('.pka-line-call')
      .evaluateAll((lines) =>
        lines.map((line) =>
          [...line.querySelectorAll('.pka-name, .pka-place')]
            .map((each) => each.textContent)
            .join(' '),
        ),
      ),
  );

describe.skipIf(process.platform === 'win32')('in the workbench', () => {
  const server = useDevServer({
    ...FILES,

    '.storybook/main.js': "export default { stories: ['../src/*.stories.tsx'] };",
    '.storybook/manager.js': `import { addons } from 'storybook/manager-api';
      addons.register('probe', (api) => { globalThis.api = api; });`,
    'src/Cart.stories.tsx': `import { action } from 'previewkit/actions';
      import { fn } from 'storybook/test';
      import { Cart } from './Cart';
      export default { title: 'Cart', component: Cart };
      export const Basic = { args: { onAdd: action('added'), onPay: fn() } };`,
  });

  async function openCart(url = server.url) {
    forgetOpened();
    const { page } = await open(`${url}?path=/story/cart--basic`);
    await page.getByRole('tab', { name: /^Actions/ }).click();
    const click = async (...names) => {
      for (const name of names) await previewOf(page).getByRole('button', { name }).click();
    };
    return { page, click };
  }

  test("a row names the user's own line, opens it, and follows it through edits", async () => {
    const { page, click } = await openCart();
    await click('Spy', 'Relay', 'Plain', 'Direct', 'Fancy', 'Later');
    const expected = (shift) => [
      `onPay Cart.tsx:${lineOf("'paid'") + shift}`,
      `added Cart.tsx:${lineOf('>Relay') + shift}`,
      'added tell.js:2',
      `added Cart.tsx:${lineOf('>Direct') + shift}`,
      `onPay Cart.tsx:${lineOf('>Fancy') + shift}`,
      // A package made this call, and the user's code only waited for it.
      'added',
    ];
    await rows(page).toEqual(expected(0));

    await page.getByRole('tree', { name: 'Logged calls' }).focus();
    for (const key of ['Home', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await poll(listOpened).toEqual([`${server.dir}/src/Cart.tsx:${lineOf("'paid'")}:5`]);

    onTestFinished(() => server.write({ 'src/Cart.tsx': CART }));
    server.write({ 'src/Cart.tsx': `\n\n\n${CART.replace('>Warn', '>Edited')}` });
    await previewOf(page).getByText('Edited').waitFor();
    await click('Spy', 'Direct');
    const [spy, , , direct] = expected(3);
    await rows(page).toEqual([...expected(3), spy, direct]);

    server.write({ 'src/Cart.tsx': `\n${CART.replace("'paid'", "'changed'")}` });
    await rows(page).toEqual([
      'onPay Cart.tsx',
      ...expected(1).slice(1),
      'onPay Cart.tsx',
      expected(1)[3],
    ]);
  });

  test('the console shows among the actions, from before it was switched on too', async () => {
    const { page, click } = await openCart();
    const toggle = page.getByRole('button', { name: /^Console/ });
    const at = (name, text) => `${name} Cart.tsx:${lineOf(text)}`;
    const actions = [at('added', "'before'"), at('added', "'after'")];
    await click('Warn');
    await rows(page).toEqual(actions);
    expect(await toggle.textContent()).toBe('Console3');

    await toggle.click();
    const names = ['console.warn', 'logger.info', 'console.error'];
    await rows(page).toEqual(actions.toSpliced(1, 0, ...names.map((name) => at(name, name))));
    expect(await page.locator('.pka-content').nth(1).textContent()).toBe(
      'console.warn("Only 2 left of lamps", {sku: 7})',
    );
    expect(await findViolations(page, '.pka')).toEqual([]);
    await toggle.click();
    await rows(page).toEqual(actions);
  });

  test("Storybook's event and `api.openInEditor` open a file, or say why not", async () => {
    const { page } = await openCart();
    const ask = (place) => page.evaluate((each) => api.openInEditor(each), place);
    const place = { file: './src/Cart.tsx', line: 4, column: 2 };
    expect(await ask(place)).toEqual({ ...place, error: null });
    await poll(listOpened).toHaveLength(1);
    const response = await page.evaluate(
      () =>
        new Promise((resolve) => {
          api.once('openInEditorResponse', resolve);
          frames[0].__STORYBOOK_ADDONS_CHANNEL__.emit('openInEditorRequest', {
            file: 'src/tell.js',
          });
        }),
    );
    expect(response).toMatchObject({ file: 'src/tell.js', error: null });
    await poll(listOpened).toEqual([
      `${server.dir}/src/Cart.tsx:4:2`,
      `${server.dir}/src/tell.js:1:1`,
    ]);

    expect((await ask({ file: 'src/gone.tsx' })).error).toBe(
      'src/gone.tsx is not a file of the project.',
    );
    await page.getByText('The file was not opened').waitFor();
  });

  test('neither route opens a file for a foreign origin, or outside the project', async () => {
    forgetOpened();
    const secret = join(outside.dir, 'secret.txt');
    symlinkSync(secret, join(server.dir, 'link.txt'));
    const viteRoute = (file, headers, path = '/__open-in-editor') =>
      new Promise((resolve, reject) =>
        get(server.url, { path: `${path}?${new URLSearchParams({ file })}`, headers }, (answer) =>
          resolve(answer.resume().statusCode),
        ).on('error', reject),
      );
    const call = (file, headers) =>
      fetch(`${server.url}@previewkit/openInEditor`, {
        method: 'POST',
        headers,
        body: JSON.stringify({ file, line: 1, column: 1 }),
      }).then(({ status }) => status);

    for (const ask of [call, viteRoute]) {
      for (const headers of [{ origin: 'http://localhost:1' }, { 'sec-fetch-site': 'same-site' }])
        expect(await ask('src/tell.js', headers)).toBe(403);
      for (const file of [secret, '../../package.json', 'src/../../x', 'link.txt'])
        expect(await ask(file), file).toBe(403);
      for (const file of ['src', 'src/gone.js', 'src/a\0b'])
        expect(await ask(file), file).toBe(404);
    }
    for (const headers of [{ referer: 'http://localhost:1/' }, { 'user-agent': 'Mozilla/5.0' }])
      expect(await viteRoute('src/tell.js', headers)).toBe(403);
    for (const path of ['/__OPEN-in-editor', '/__open-in-editor/a', '/__open-in-editor.a'])
      expect(await viteRoute(secret, {}, path), path).toBe(403);
    expect(await viteRoute(pathToFileURL(secret).href)).toBe(403);

    expect(await viteRoute('src/tell.js:2:3', { referer: server.url })).toBe(200);
    await poll(listOpened).toEqual([`${server.dir}/src/tell.js:2:3`]);
  });

  test('a built site has no places, and leaves the console alone until it is asked', async () => {
    const { page, click } = await openCart((await serveBuild(server)).url);
    await click('Warn');
    await rows(page).toEqual(['added', 'added']);
    await page.getByRole('button', { name: 'Console', exact: true }).click();
    await page.reload();
    await click('Warn');
    await rows(page).toEqual(['added', 'console.warn', 'logger.info', 'console.error', 'added']);
    const { error } = await page.evaluate(() => api.openInEditor({ file: 'src/tell.js' }));
    expect(error).toBe('Only a dev server can open a file in the editor.');
  });
});

test.skipIf(process.platform === 'win32').each([
  ['with the plugin', ', previewkit()', ''],
  ['by hand', '', "import { mount } from 'previewkit'; mount();"],
])('under mount() %s, a row names its line and opens it', async (_, plugin, start) => {
  forgetOpened();
  const project = useProject({
    ...FILES,
    'vite.config.js': `import react from '@vitejs/plugin-react';
      import previewkit from 'previewkit/vite';
      export default { base: '/app/', plugins: [react()${plugin}] };`,
    'index.html': '<div id="app"></div><script type="module" src="/src/main.jsx"></script>',
    'src/main.jsx': `${start}
      import { action } from 'previewkit/actions';
      import { createRoot } from 'react-dom/client';
      import { Cart } from './Cart';
      createRoot(app).render(<Cart onAdd={action('added')} onPay={action('paid')} />);`,
  });
  for (const part of ['dist', 'package.json'])
    cpSync(join(root, part), join(project.dir, 'node_modules/previewkit', part), {
      recursive: true,
    });
  const { child, output, exited } = spawnCommand(['--port', '0', '--host', '127.0.0.1'], {
    cwd: project.dir,
    command: join(root, 'node_modules/vite/bin/vite.js'),
    env: { VITEST: undefined },
  });
  onTestFinished(() => child.kill() && exited);
  await poll(output).toMatch(/Local: +http\S+\n/);
  const { page } = await open(/http\S+/.exec(output())[0]);
  const click = (name) => page.getByRole('button', { name, exact: true }).click();
  await page.getByRole('tabpanel').waitFor();

  await click('Relay');
  await click('Plain');
  const line = lineOf('>Relay');
  await rows(page).toEqual([`added Cart.tsx:${line}`, 'added tell.js:2']);

  project.write({ 'src/Cart.tsx': `\n\n${CART.replace('>Warn', '>Edited')}` });
  await page.getByText('Edited').waitFor();
  await click('Spy');
  await rows(page).toEqual([
    `added Cart.tsx:${line + 2}`,
    'added tell.js:2',
    `paid Cart.tsx:${lineOf("'paid'") + 2}`,
  ]);
  await page.getByRole('button', { name: 'Open src/tell.js:2 in the editor' }).click();
  await poll(listOpened).toEqual([`${project.dir}/src/tell.js:2:3`]);
});
