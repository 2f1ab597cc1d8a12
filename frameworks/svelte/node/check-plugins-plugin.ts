import type { Plugin } from 'vite';
import { UserError } from '../../../server/system/user-error.ts';

/** Stops where Vite would not compile Svelte, or would build a SvelteKit app in the stories' place. */
export const checkPluginsPlugin = (isKit: boolean): Plugin => ({
  name: 'previewkit:svelte-plugins',
  configResolved({ plugins }) {
    const has = (start: string) => plugins.some(({ name }) => name.startsWith(start));
    if (!isKit && has('vite-plugin-sveltekit')) {
      throw new UserError(
        "the Vite config has SvelteKit's plugin. Set `framework` in main.* to '@storybook/sveltekit' or 'previewkit/sveltekit'.",
      );
    }
    if (has('vite-plugin-svelte')) return;
    const plugin = isKit
      ? 'sveltekit() from @sveltejs/kit/vite'
      : 'svelte() from @sveltejs/vite-plugin-svelte';
    throw new UserError(
      `no Vite plugin compiles Svelte. Add ${plugin} to the \`plugins\` of the project's Vite config.`,
    );
  },
});
