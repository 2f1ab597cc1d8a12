import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveFiles } from '../../support/serve-files.mjs';
import { previewOf } from '../../support/workbench.mjs';
import {
  canvasText,
  noticeText,
  packageFiles,
  poll,
  row,
  storyText,
  useDevServer,
} from '../workbench/project.mjs';

const open = useBrowser();

const FRAMEWORKS = {
  vue: {
    name: '@storybook/vue3-vite',
    config: "import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()] };",
    write: (script, text) => `<script>export const extra = 1;</script>
      <script setup>${script}</script><template><p>${text} {{ word }}</p></template>`,
  },
  svelte: {
    name: '@storybook/svelte-vite',
    config:
      "import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] };",
    write: (script, text) => `<script module>export const extra = 1;</script>
      <script>${script}</script><p>${text} {word}</p>`,
  },
};

const WORD = "import word from 'a-word';";

describe.each(Object.entries(FRAMEWORKS))('in .%s files', (ending, { name, config, write }) => {
  const component = (title, content) => ({
    [`src/${title}.${ending}`]: content,
    [`src/${title}.stories.js`]: `import Shown from './${title}.${ending}';
      export default { title: '${title}', component: Shown };
      export const Plain = {};`,
  });
  const server = useDevServer({
    'vite.config.js': config,
    '.storybook/main.js': `export default { framework: '${name}', stories: ['../src/*.{mdx,stories.js}'] };`,
    ...component('broken', write('const = ;', 'Broken')),
    ...component('sound', write(WORD, 'First')),
    ...component('wide', Buffer.from(`\uFEFF${write("const word = 'café';", 'Wide')}`, 'utf16le')),
    'src/page.mdx': `import { Canvas } from 'previewkit/blocks';
import * as stories from './sound.stories.js';

<Canvas of={stories.Plain} />`,
    ...packageFiles('a-word', { 'index.js': "export default 'word';" }),
  });

  test('a syntax error is shown with its story, and does not stop the search for packages', async () => {
    const { page } = await open(server.storyUrl('broken--plain'));
    await noticeText(page).toContain(`src/broken.${ending}`);
    const { optimized } = JSON.parse(
      readFileSync(join(server.cache, 'deps/_metadata.json'), 'utf8'),
    );
    expect(Object.keys(optimized)).toContain('a-word');
    expect(server.output()).not.toMatch(/dependency scan|scan for dependencies/);
  });

  test('UTF-16 is read', async () => {
    await canvasText((await open(server.storyUrl('wide--plain'))).page).toBe('Wide café');
  });

  test('after an edit to a component with other exports, a docs page knows its stories', async () => {
    const { page } = await open(server.storyUrl('sound--plain'));
    await canvasText(page).toBe('First word');
    server.write({ [`src/sound.${ending}`]: write(WORD, 'Second') });
    await canvasText(page).toBe('Second word');
    await row(page, 'page').click();
    await poll(() => previewOf(page).locator('#storybook-docs').innerText()).toContain(
      'Second word',
    );
  });

  test('a build names a broken one, and its site shows the others', async () => {
    const { code, output } = await server.run('build', '-o', 'site');
    expect(output).toContain(`src/broken.${ending}`);
    expect(output).toContain('has 1 problem');
    expect(code).toBe(1);
    const site = await serveFiles(join(server.dir, 'site'));
    onTestFinished(site.close);
    const { page } = await open(`${site.url}iframe.html?id=wide--plain`);
    await storyText(page).toBe('Wide café');
    await page.goto(`${site.url}iframe.html?id=broken--plain`);
    await storyText(page).toContain(`src/broken.${ending}`);
  });
});
