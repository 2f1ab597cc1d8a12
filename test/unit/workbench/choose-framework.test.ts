// @vitest-environment node
import { expect, test } from 'vitest';
import { chooseFramework } from '../../../frameworks/node/choose-framework.ts';
import { writeFiles } from './write-files.ts';

const choose = (name, manifest = {}) =>
  chooseFramework(name, writeFiles({ 'package.json': JSON.stringify(manifest) }));
const list = (...names) => Object.fromEntries(names.map((name) => [name, '*']));

test.each([
  ['react', { dependencies: list('vue', 'react') }],
  ['react', { dependencies: list('lit'), peerDependencies: list('react') }],
  ['react', { dependencies: list('astro'), devDependencies: list('react') }],
  ['vue', { dependencies: list('vue'), devDependencies: list('react') }],
  ['svelte', { devDependencies: list('svelte') }],
  ['sveltekit', { devDependencies: list('svelte', '@sveltejs/kit') }],
  ['web-components', { dependencies: list('lit') }],
  ['preact', { dependencies: list('preact') }],
])('a project that names no framework gets %s for %j', (name, manifest) => {
  const chosen = choose(undefined, manifest);
  expect(chosen).toHaveProperty('load');
  expect(chosen).toBe(choose(`previewkit/${name}`));
});

test("each of Storybook's frameworks gets one of its own", () => {
  const names = ['react-vite', 'nextjs', 'vue3-vite', 'svelte-vite', 'sveltekit'];
  const chosen = [...names, 'web-components-vite', 'html-vite', 'preact-vite'].map((name) =>
    choose(`@storybook/${name}`),
  );
  expect(new Set(chosen.filter((each) => 'load' in each)).size).toBe(8);
});

test.each([
  ['@storybook/angular', 'Angular'],
  ['@analogjs/storybook-angular', 'Angular'],
  ['storybook-solidjs-vite', 'Solid'],
  ['@storybook/vue-vite', 'Vue 2'],
  ['@storybook-vue/nuxt', 'Nuxt'],
])('%s is named as %s, also beside a React for its docs', (name, title) => {
  expect(choose(name, { devDependencies: list('react') })).toMatchObject({ title });
});

test('an unknown framework runs as React only in a React project', () => {
  expect(choose('@acme/storybook', { dependencies: list('react') })).toBe(
    choose('previewkit/react'),
  );
  expect(choose('@acme/storybook', { dependencies: list('vue') })).toEqual({
    title: '@acme/storybook',
  });
});
