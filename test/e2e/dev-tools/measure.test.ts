import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { previewOf, spawnCommand } from '../../support/workbench.mjs';
import { createProject, findViolations, poll, useDevServer } from '../workbench/project.mjs';

const open = useBrowser();

/** An editor that notes what it is asked to open. */
const editor = createProject({
  code: '#!/bin/sh\necho "$3" > "$(dirname "$0")/opened"\n',
  opened: '',
  'other.css': '.card { color: red }',
});
beforeAll(() => {
  chmodSync(join(editor.dir, 'code'), 0o755);
  vi.stubEnv('LAUNCH_EDITOR', join(editor.dir, 'code'));
});
afterAll(() => {
  vi.unstubAllEnvs();
  editor.remove();
});

async function expectOpened(act: () => Promise<unknown>, place: string) {
  writeFileSync(join(editor.dir, 'opened'), '');
  await act();
  await poll(() => readFileSync(join(editor.dir, 'opened'), 'utf8')).toContain(place);
}

const CARD_CSS = `/* A rule that browsers drop, and two that only their place tells apart. */
.card::-unknown { padding: 0; }
.card { padding: var(--space-4); }
.card {
  display: flex;
  padding: 1px;
  padding: var(--space-4);
  gap: 7px;
}
`;

const TOKENS_CSS =
  ':root { --space-2: 8px; --space-4: 16px }\n\nsection {\n  margin-top: var(--space-2);\n}\n';

const server = useDevServer({
  '.storybook/main.js': "export default { stories: ['../src/*.{mdx,stories.jsx}'] };",
  'src/card.module.css': CARD_CSS,
  'src/app.css': '@import "./tokens.css";\n',
  'src/tokens.css': TOKENS_CSS,
  'src/shifted.css': '.first {\n  margin-top: 1px;\n}\n.second {\n  margin-top: 2px;\n}\n',
  'src/Card.jsx': `import './app.css';
    import './shifted.css';
    import styles from './card.module.css';
    export function Card() {
      return (
        <section className={styles.card}><b className="first">One</b><b>Two</b></section>
      );
    }`,
  'src/Card.stories.jsx': `import { Card } from './Card';
    export default { title: 'Card', component: Card, tags: ['autodocs'] };
    export const Plain = { parameters: { measure: { scale: '--space-' } } };
    export const Framed = { parameters: { docs: { story: { inline: false } } } };`,
  'src/Intro.mdx': '<div id="note" style={{ padding: 12 }}>No story is here.</div>',
  'index.html': `<link rel="stylesheet" href="/src/linked.css">
    <div id="app"></div><script type="module" src="/src/main.jsx"></script>`,
  'src/linked.css': '#app section {\n  color: blue;\n  max-width: 20rem;\n}\n',
  'src/main.jsx': `import { createRoot } from 'react-dom/client';
    import { Card } from './Card';
    createRoot(document.getElementById('app')).render(<Card />);`,
  'vite.config.js': `import react from '@vitejs/plugin-react';
    // It moves the lines, and gives no map.
    const shift = {
      name: 'shift',
      transform: (css, id) => (id.endsWith('shifted.css') ? '\\n\\n\\n' + css : null),
    };
    export default { plugins: [react(), shift] };`,
  'app.config.js': `import previewkit from ${JSON.stringify(join(root, 'dist/hosts/vite/index.js'))};
    import config from './vite.config.js';
    export default {
      cacheDir: '.vite',
      plugins: [...config.plugins, previewkit()],
      resolve: { alias: [
        { find: /^previewkit$/, replacement: ${JSON.stringify(join(root, 'dist/hosts/page/index.js'))} },
        { find: 'previewkit/actions', replacement: ${JSON.stringify(join(root, 'dist/addons/actions/index.js'))} },
      ] },
    };`,
});

/** Presses an element's top left corner with Alt. */
const pin = (element) => element.click({ modifiers: ['Alt'], position: { x: 3, y: 3 } });

const cardText = (frame) =>
  poll(async () => (await frame.locator('.pk-why').allTextContents()).join());

async function openPinned() {
  const opened = await open(`${server.storyUrl('card--plain')}&globals=measureEnabled:!true`);
  const preview = previewOf(opened.page);
  await preview.locator('previewkit-overlay canvas').waitFor();
  await pin(preview.locator('#storybook-root section'));
  return { ...opened, preview };
}

test('a pin names each rule with its line, opens it, and follows an edit', async () => {
  const { page, preview, problems } = await openPinned();
  await cardText(preview).toContain('Card in Card.jsx:6');
  await cardText(preview).toMatch(/margin-top 8 = var\(--space-2\)section tokens.css:4E/);
  await cardText(preview).toMatch(/padding 16 = var\(--space-4\)\.card card.module.css:72/);
  await cardText(preview).toContain('--space-4 tokens.css:14');
  await cardText(preview).toMatch(/gap ▲ 7Off the scale. The nearest is 8 = var\(--space-2\)/);
  expect(await findViolations(page.frame({ url: /iframe/ }), 'previewkit-overlay')).toEqual([]);

  await expectOpened(() => page.keyboard.press('e'), 'src/tokens.css:4:3');
  await expectOpened(() => page.keyboard.press('c'), 'src/Card.jsx:6:');
  await expectOpened(() => page.keyboard.press('4'), 'src/tokens.css:1:');
  await expectOpened(() => preview.getByText('card.module.css:8').click(), 'card.module.css:8:3');
  await page.getByRole('button', { name: 'Measure', exact: true }).focus();
  await expectOpened(() => page.keyboard.press('2'), 'src/card.module.css:7:3');

  server.write({ 'src/tokens.css': `\n\n${TOKENS_CSS}` });
  await cardText(preview).toContain('section tokens.css:6');

  await pin(preview.locator('.first'));
  await cardText(preview).toContain('.first shifted.css2');
  await expectOpened(() => page.keyboard.press('e'), 'src/Card.jsx:6:');
  expect(problems).toEqual([]);
});

test('a stylesheet that cannot be read leaves the rules out, and says so', async () => {
  const other = await serveFiles(editor.dir);
  onTestFinished(other.close);
  const { page, preview } = await openPinned();
  await cardText(preview).toContain('card.module.css');
  await page.frame({ url: /iframe/ }).addStyleTag({ url: `${other.url}other.css` });
  await cardText(preview).toContain(`A stylesheet from ${new URL(other.url).host} cannot be read`);
  await cardText(preview).not.toContain('card.module.css');
});

test('M measures a docs page with no story, and the stories and frames of another', async () => {
  const { page, problems } = await open(`${server.url}?path=/docs/intro--docs`);
  const preview = previewOf(page);
  const ruler = page.getByRole('button', { name: 'Measure', exact: true });
  await preview.locator('#note').click();
  await page.keyboard.press('m');
  await preview.locator('previewkit-overlay canvas').waitFor();
  await pin(preview.locator('#note'));
  await cardText(preview).toContain('padding 12style attribute');

  await page.evaluate(() =>
    __STORYBOOK_ADDONS_CHANNEL__.emit('selectStory', { storyId: 'card--docs' }),
  );
  await pin(preview.locator('.sb-story section').first());
  await cardText(preview).toContain('Card in Card.jsx:6');
  await cardText(preview).toContain('gap ▲ 7');

  await preview.locator('.pkd-frame').scrollIntoViewIfNeeded();
  const frame = preview.frameLocator('.pkd-frame');
  await pin(frame.locator('section'));
  await cardText(preview).toMatch(/gap 7\S+ card.module.css:8/);
  expect(await frame.locator('previewkit-overlay').count()).toBe(0);
  await frame.getByText('One').click();
  await page.keyboard.press('m');
  await preview.locator('previewkit-overlay').waitFor({ state: 'detached' });
  await poll(() => ruler.getAttribute('aria-pressed')).toBe('false');
  expect(problems).toEqual([]);
});

test('it works in an app with the Vite plugin, for a linked stylesheet too', async () => {
  const args = ['--config', 'app.config.js', '--port', '0', '--host', '127.0.0.1'];
  const { child, output, exited } = spawnCommand(args, {
    cwd: server.dir,
    command: join(root, 'node_modules/vite/bin/vite.js'),
    env: { VITEST: undefined },
  });
  onTestFinished(() => child.kill() && exited);
  await poll(output).toMatch(/Local: +http\S+\n/);
  const { page } = await open(/http\S+/.exec(output())[0]);
  await page.getByRole('button', { name: 'Measure', exact: true }).click();
  await page.locator('previewkit-overlay canvas').waitFor();
  await pin(page.locator('#app section'));
  await cardText(page).toContain('max-width 320 = 20rem#app section linked.css:3');
  await cardText(page).toContain('Card in Card.jsx:6');
  await expectOpened(() => page.getByText('linked.css:3').click(), 'src/linked.css:3:3');
  await expectOpened(() => page.keyboard.press('e'), 'src/tokens.css:');
});
