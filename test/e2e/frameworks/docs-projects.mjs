import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../../../scripts/run.mjs';
import { createOutsideProject } from '../../support/outside-project.mjs';

const withPlugin = (from, name = 'plugin') =>
  `import ${name} from '${from}'; export default { plugins: [${name.replace(/\W/g, '')}()] };`;

/** One component in each framework: it shows its `label`, and counts clicks. */
export const FRAMEWORKS = {
  vue: {
    name: '@storybook/vue3-vite',
    packages: ['vue', '@vitejs/plugin-vue', 'vue-component-meta', 'typescript'],
    files: {
      'vite.config.js': withPlugin('@vitejs/plugin-vue'),
      'src/Chip.vue': `<script setup lang="ts">
import { ref } from 'vue';
defineProps<{
  /** What it says. */
  label: string;
}>();
const clicks = ref(0);
</script>
<template><button @click="clicks++">{{ label }} {{ clicks }}</button></template>`,
    },
    head: "import Chip from './Chip.vue';",
    meta: 'component: Chip',
    snippet: (label) => `<Chip label="${label}" />`,
  },
  svelte: {
    name: '@storybook/svelte-vite',
    packages: ['svelte', '@sveltejs/vite-plugin-svelte', 'svelte2tsx', 'typescript'],
    files: {
      'vite.config.js': withPlugin('@sveltejs/vite-plugin-svelte', '{ svelte }'),
      'src/Wrong.mdx': `import Chip from './Chip.svelte';\n\n<Chip label="A" />\n\nThe rest.`,
      'svelte.config.js': 'export default {};',
      'src/Chip.svelte': `<script lang="ts">
  interface Props {
    /** What it says. */
    label: string;
  }
  const { label }: Props = $props();
  let clicks = $state(0);
</script>
<button onclick={() => clicks++}>{label} {clicks}</button>`,
    },
    head: "import Chip from './Chip.svelte';",
    meta: 'component: Chip',
    snippet: (label) => `<Chip label="${label}" />`,
  },
  'web-components': {
    name: '@storybook/web-components-vite',
    packages: ['lit'],
    files: {
      'src/chip.js': `import { html, LitElement } from 'lit';
customElements.define('my-chip', class extends LitElement {
  static properties = { label: {}, clicks: { state: true } };
  render() {
    const count = () => { this.clicks = (this.clicks ?? 0) + 1; };
    return html\`<button @click=\${count}>\${this.label} \${this.clicks ?? 0}</button>\`;
  }
});`,
    },
    head: "import { html } from 'lit'; import './chip.js';",
    meta: `component: 'my-chip', render: (args) => html\`<my-chip label=\${args.label}></my-chip>\``,
    snippet: (label) => `<my-chip label="${label}"></my-chip>`,
  },
  html: {
    name: '@storybook/html-vite',
    packages: [],
    files: {
      'src/chip.js': `export function createChip({ label }) {
  const button = document.createElement('button');
  let clicks = 0;
  const show = () => { button.textContent = label + ' ' + clicks; };
  button.addEventListener('click', () => { clicks++; show(); });
  button.setAttribute('label', label);
  show();
  return button;
}`,
    },
    head: "import { createChip } from './chip.js';",
    meta: 'render: (args) => createChip(args)',
    snippet: (label) => `<button label="${label}">`,
    losesState: true,
  },
  preact: {
    name: '@storybook/preact-vite',
    packages: ['preact', '@preact/preset-vite'],
    files: {
      'vite.config.js': withPlugin('@preact/preset-vite'),
      'src/Chip.jsx': `import { useState } from 'preact/hooks';
export function Chip({ label }) {
  const [clicks, setClicks] = useState(0);
  return <button onClick={() => setClicks(clicks + 1)}>{label} {clicks}</button>;
}`,
    },
    head: "import { Chip } from './Chip.jsx';",
    meta: 'component: Chip',
    snippet: (label) => `<Chip label="${label}" />`,
  },
};

const MANAGER = `import { useState } from 'react';
import { addons, types } from 'storybook/manager-api';
import { create } from 'storybook/theming';
function Notes() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>Noted {count}</button>;
}
addons.setConfig({ theme: create({ base: 'light', brandTitle: 'Chips' }) });
addons.register('notes', () =>
  addons.add('notes/panel', { type: types.PANEL, title: 'Notes', render: () => <Notes /> }));`;

const PAGE = `import { useState } from 'react';
import { Canvas, Meta } from '@storybook/addon-docs/blocks';
import LinkTo from '@storybook/addon-links/react';
import * as Stories from './Chip.stories.js';


export function Toggle() {
  const [isOn, setIsOn] = useState(false);
  return <button onClick={() => setIsOn(true)}>{isOn ? 'On' : 'Off'}</button>;
}

<Meta title="Guide" />

# Guide

<Toggle />

<LinkTo title="Chip" name="First">See the first</LinkTo>

<Canvas of={Stories.Second} />
`;

/** A project outside the checkout, which can reach neither React nor Storybook. */
export function createDocsProject({ name, packages, files, head, meta }) {
  const project = createOutsideProject();
  const linked = ['vite', ...packages];
  const devDependencies = Object.fromEntries(linked.map((each) => [each, '*']));
  const all = {
    'package.json': JSON.stringify({ type: 'module', private: true, devDependencies }),
    '.storybook/main.js': `export default {
      framework: '${name}',
      stories: ['../src/*.mdx', '../src/*.stories.js'],
      addons: ['@storybook/addon-docs'],
    };`,
    '.storybook/manager.jsx': MANAGER,
    'src/Chip.stories.js': `${head}
      /** A small **button**. */
      export default { title: 'Chip', tags: ['autodocs'], ${meta} };
      export const First = { args: { label: 'One' } };
      export const Second = { args: { label: 'Two' } };`,
    'src/Guide.mdx': PAGE,
    ...files,
  };
  for (const [path, text] of Object.entries(all)) project.write(path, text);
  for (const each of linked) {
    const link = join(project.dir, 'node_modules', each);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', each), link, 'junction');
  }
  return project;
}
