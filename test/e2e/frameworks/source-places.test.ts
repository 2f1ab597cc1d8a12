// `diff` and the tools that name places in the source, through .vue and .svelte files.
import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { previewOf } from '../../support/workbench.mjs';
import { useComparison } from '../diff/compare.mjs';
import { poll, useDevServer } from '../workbench/project.mjs';

const open = useBrowser();

/** Both kinds of file have their tag on line 6, and their padding on line 13. */
const KINDS = {
  svelte: {
    config: `import { svelte } from '@sveltejs/vite-plugin-svelte';
      export default { plugins: [svelte({ configFile: false })] };`,
    framework: '@storybook/svelte-vite',
    script: '<script>\n  const { onpress } = $props();\n</script>\n',
    wrap: (markup) => `<div>\n${markup}\n</div>`,
    listen: ['onclick={onpress}', "onclick={() => onpress('late')}"],
    style: '<style>',
    arg: 'onpress',
  },
  vue: {
    config: `import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()] };`,
    framework: '@storybook/vue3-vite',
    script: '<script setup lang="ts">\ndefineProps([\'press\']);\n</script>\n',
    wrap: (markup) => `<template>\n${markup}\n</template>`,
    listen: ['@click="press"', `@click="press('late')"`],
    style: '<style scoped>',
    arg: 'press',
  },
};

describe.each(Object.entries(KINDS))('%s', (ending, kind) => {
  const component = (name, padding, text = name) => `${kind.script}
${kind.wrap(`  <button class="direct" ${kind.listen[0]}>${text}</button>
  <button class="other" ${kind.listen[1]}>Other</button>`)}

${kind.style}
  .direct {
    color: black;
    padding: ${padding}px;
  }
</style>
`;
  const stories = (name) => `import { fn } from 'storybook/test';
    import { ${name} } from './index.js';
    export default { title: '${name}', component: ${name}, args: { ${kind.arg}: fn() } };
    export const Plain = {};`;
  const NAMES = ['Padded', 'Worded', 'Same'];
  const createFiles = (pick) => ({
    'vite.config.js': kind.config,
    'vite.config.ts': null,
    '.storybook/main.js': `export default { framework: '${kind.framework}', stories: ['../src/*.stories.js'] };`,
    'src/index.js': NAMES.map(
      (name) => `export { default as ${name} } from './${name}.${ending}';`,
    ).join('\n'),
    [`src/Padded.${ending}`]: component('Padded', pick(4, 9)),
    [`src/Worded.${ending}`]: component('Worded', 4, pick('Save', 'Keep')),
    [`src/Same.${ending}`]: component('Same', 4),
    ...Object.fromEntries(NAMES.map((name) => [`src/${name}.stories.js`, stories(name)])),
  });

  describe('diff', () => {
    const result = useComparison(createFiles);

    test('names a scoped rule as it is written, with its line', () => {
      expect(result.read('padded--plain')).toEqual([
        'changed',
        `.direct  padding 4px → 9px at src/Padded.${ending}:13`,
      ]);
    });

    test('names the line of a changed text', () => {
      expect(result.read('worded--plain')).toEqual([
        'changed',
        expect.stringMatching(`Save.*Keep.* at src/Worded.${ending}:6$`),
      ]);
    });

    test('skips a story whose barrel file only loads the edited components', () => {
      expect(result.read('same--plain')).toEqual(['skipped']);
    });

    test('test --changed leaves out that story too', async () => {
      const { code, output } = await result.repo.run('test', '--changed');
      expect(output).toContain('reach 2 of 3 story files');
      expect(code, output).toBe(0);
    });
  });

  describe('dev', () => {
    const server = useDevServer(createFiles((base) => base));
    const openStory = async (query = '') => {
      const { page } = await open(server.storyUrl('same--plain') + query);
      await poll(() => previewOf(page).getByRole('button').count()).toBe(2);
      return page;
    };

    test('an action names the line of its call, or the element that was given it', async () => {
      const page = await openStory();
      await page.getByRole('tab', { name: /Actions/ }).click();
      await previewOf(page).getByText('Same').click();
      await previewOf(page).getByText('Other').click();
      const places = page.locator('.pka-place');
      await poll(() => places.allTextContents()).toEqual([`Same.${ending}:6`, `Same.${ending}:7`]);
    });

    test('measure names the rule and the tag', async () => {
      const preview = previewOf(await openStory('&globals=measureEnabled:!true'));
      await preview.locator('previewkit-overlay canvas').waitFor();
      await preview.getByText('Same').click({ modifiers: ['Alt'], position: { x: 3, y: 3 } });
      const card = () =>
        poll(async () => (await preview.locator('.pk-why').allTextContents()).join());
      await card().toContain(`Same.${ending}:6`);
      await card().toContain(`padding 4.direct Same.${ending}:13`);
    });
  });
});
