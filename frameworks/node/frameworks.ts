import type { FindFramework } from '../../server/project/framework.ts';

export interface FrameworkEntry {
  /** The packages that `framework` in `main.*` may name for it. */
  names: RegExp;
  /** The package by which a project is known that names no framework. @default it must be named */
  knownBy?: string;
  /** A project loads the code of its own framework alone. */
  load(): Promise<FindFramework>;
}

export const REACT: FrameworkEntry = {
  names: /(?<!p)react|tanstack/,
  knownBy: 'react',
  load: async () => (await import('./find-any-react.ts')).findAnyReact,
};

export const HTML: FrameworkEntry = {
  names: /\bhtml\b/,
  load: async () => (await import('../html/node/find-html.ts')).findHtml,
};

/** The frameworks that we run. The first that fits a project is its own. */
export const FRAMEWORKS: FrameworkEntry[] = [
  {
    names: /nextjs|^previewkit\/next$/,
    load: async () => (await import('../next/node/find-next.ts')).findNext,
  },
  REACT,
  {
    names: /sveltekit/,
    knownBy: '@sveltejs/kit',
    load: async () => (await import('../sveltekit/node/find-sveltekit.ts')).findSvelteKit,
  },
  {
    names: /vue3|^previewkit\/vue$/,
    knownBy: 'vue',
    load: async () => (await import('../vue/node/find-vue.ts')).findVue,
  },
  {
    names: /svelte/,
    knownBy: 'svelte',
    load: async () => (await import('../svelte/node/find-svelte.ts')).findSvelte,
  },
  HTML,
  {
    names: /web-components/,
    knownBy: 'lit',
    load: async () =>
      (await import('../web-components/node/find-web-components.ts')).findWebComponents,
  },
  {
    names: /preact/,
    knownBy: 'preact',
    load: async () => (await import('../preact/node/find-preact.ts')).findPreact,
  },
];
