import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useProject } from '../workbench/project.mjs';

const BASE = {
  'vite.config.js': `import vue from '@vitejs/plugin-vue'; export default { plugins: [vue()] };`,
  '.storybook/main.js': `export default {
    framework: '@storybook/vue3-vite',
    stories: ['../*.stories.js'],
    features: { componentsManifest: true },
  };`,
};

const PREVIEW = `import { setup } from '@storybook/vue3-vite';
  setup((app, { parameters }) => {
    if (parameters.hasHandler) app.config.errorHandler = () => {};
  });
  export default {
    decorators: [(story, { parameters }) =>
      parameters.hasBoundary ? { errorCaptured: () => false, template: '<story />' } : story()],
  };`;

const VERDICTS = `import { onMounted, onUnmounted, onUpdated, ref, watch } from 'vue';
  export default { title: 'V' };
  const fail = (place) => { throw new Error('fault in ' + place); };
  const story = (setup, template = '<p>Shown</p>') => ({ render: () => ({ setup, template }) });

  export const Hook = story(() => { onMounted(() => fail('a hook')); });
  export const AfterHook = story();
  export const Watcher = story(() => {
    const count = ref(0);
    watch(count, async () => fail('a watcher'));
    setTimeout(() => count.value++, 50);
  });
  export const Cleanup = story(() => { onUnmounted(() => fail('a cleanup')); });
  export const AfterCleanup = story();
  export const Recursion = story(() => {
    const count = ref(0);
    onMounted(() => count.value++);
    onUpdated(() => { count.value++; });
    return { count };
  }, '<p>{{ count }}</p>');
  export const Requests = story(() => {
    const count = ref(0);
    const ask = () => fetch('data:,').then(() => count.value++);
    onMounted(ask);
    onUpdated(ask);
    return { count };
  }, '<p>{{ count }}</p>');
  export const Handled = { ...story(() => fail('a handled setup')), parameters: { hasHandler: true } };
  export const Captured = { ...story(() => fail('a captured setup')), parameters: { hasBoundary: true } };
  export const OwnBoundary = {
    ...story(() => fail('what the story expects')),
    decorators: [() => ({ errorCaptured: () => false, template: '<story />' })],
  };
  export const Ignored = { ...Hook, parameters: { test: { dangerouslyIgnoreUnhandledErrors: true } } };
  export const Waits = {
    ...story(() => new Promise(() => {})),
    decorators: [() => ({ template: '<Suspense><story /></Suspense>' })],
  };`;

test('a story fails for what Vue catches, and the next one does not', async () => {
  const project = useProject({
    ...BASE,
    '.storybook/preview.js': PREVIEW,
    'v.stories.js': VERDICTS,
  });
  const { code, output } = await project.run(
    'test',
    '--reporter',
    'json',
    '--reporter',
    'default',
    '--outputFile',
    'out.json',
  );
  expect(code, output).toBe(1);
  expect(output).not.toContain('decodeEntities');
  const [{ assertionResults }] = JSON.parse(
    readFileSync(join(project.dir, 'out.json'), 'utf8'),
  ).testResults;
  const failures = assertionResults.map(({ title, status, failureMessages }) => [
    title,
    failureMessages[0] ?? status,
  ]);
  expect(Object.fromEntries(failures)).toEqual({
    Hook: expect.stringContaining('fault in a hook'),
    'After Hook': 'passed',
    Watcher: expect.stringContaining('fault in a watcher'),
    Cleanup: expect.stringContaining('fault in a cleanup'),
    'After Cleanup': 'passed',
    Recursion: expect.stringContaining('Maximum recursive updates'),
    Requests: expect.stringContaining('never comes to rest'),
    Handled: expect.stringContaining('fault in a handled setup'),
    Captured: expect.stringContaining('fault in a captured setup'),
    'Own Boundary': 'passed',
    Ignored: 'passed',
    Waits: 'passed',
  });
});

test('a manifest has each story as a template, with its slots and models', async () => {
  const project = useProject({
    ...BASE,
    'Field.vue': `<script setup>
      defineProps({ label: String });
      const model = defineModel();
      </script>
      <template><label>{{ label }}<input v-model="model" /><slot name="hint" /></label></template>`,
    'field.stories.js': `import Field from './Field.vue';
      export default { component: Field, args: { label: 'Name' } };
      export const Filled = { args: { modelValue: 'Ada', hint: 'In full', 'onUpdate:modelValue'() {} } };
      export const InForm = {
        render: (args) => ({ components: { Field }, setup: () => ({ args }), template: '<form><Field v-bind="args" /></form>' }),
      };
      export const WithState = {
        render: (args) => ({ setup: () => ({ args, count: 1 }), template: '<p>{{ count }}</p>' }),
      };`,
  });
  const { code, output } = await project.run('build', '-o', 'site');
  expect(code, output).toBe(0);
  const manifest = JSON.parse(
    readFileSync(join(project.dir, 'site/manifests/components.json'), 'utf8'),
  );
  const [filled, inForm, withState] = manifest.components.field.stories.map(
    ({ snippet }) => snippet,
  );
  expect(filled).toContain(`const modelValue = ref('Ada');`);
  expect(filled).toMatch(
    /<Field label="Name" v-model="modelValue">\s+<template #hint>In full<\/template>/,
  );
  expect(inForm).toContain('<form><Field label="Name" /></form>');
  expect(withState).toContain('count: 1');
});
