import { packageFiles } from '../workbench/project.mjs';

const VITE_CONFIG = `import { svelte } from '@sveltejs/vite-plugin-svelte';
export default { plugins: [svelte({ configFile: false })] };`;

const toMain = (framework) =>
  `export default { framework: '${framework}', stories: ['../*.stories.js'] };`;

export const SVELTE_PROJECT = {
  'vite.config.js': VITE_CONFIG,
  '.storybook/main.js': toMain('@storybook/svelte-vite'),
  '.storybook/preview.js': `import Guard from '../Guard.svelte';
    export default { decorators: [(story, { tags }) => (tags.includes('guarded') ? Guard : story())] };`,
  'Guard.svelte': `<script>const { children } = $props();</script>
    <svelte:boundary>{@render children()}{#snippet failed()}<p>Sorry</p>{/snippet}</svelte:boundary>`,
  'Notice.svelte': `<script>
      import { createEventDispatcher, onDestroy } from 'svelte';
      export let text = 'Plain';
      export let fault = undefined;
      const dispatch = createEventDispatcher();
      if (fault === 'render') throw new Error('It cannot render');
      onDestroy(() => { if (fault === 'destroy') throw new Error('It cannot go'); });
    </script>
    <button on:click={() => dispatch('close', text)} on:focus {...$$restProps}>{text}</button>`,
  'Loop.svelte': `<script>let count = $state(0); $effect(() => { count += 1; });</script>{count}`,
  'notice.stories.js': `import { expect, fireEvent, fn } from 'storybook/test';
    import Guard from './Guard.svelte';
    import Loop from './Loop.svelte';
    import Notice from './Notice.svelte';
    export default { component: Notice };
    const showsPlain = ({ canvas }) => expect(canvas.getByRole('button')).toHaveTextContent('Plain');
    export const Alone = { render: () => Notice, decorators: [() => Guard], play: showsPlain };
    export const Nothing = { render() {}, play: showsPlain };
    export const Listens = {
      args: { event_close: fn(), event_focus: fn() },
      async play({ args, canvas, userEvent }) {
        await userEvent.click(canvas.getByRole('button'));
        await expect(args.event_close.mock.lastCall[0].detail).toBe('Plain');
        await expect(args.event_focus).toHaveBeenCalledOnce();
        await expect(canvas.getByRole('button').getAttributeNames()).toEqual([]);
      },
    };
    export const On = {
      args: { onClose: fn() },
      render: (args) => ({ Component: Notice, on: { close: args.onClose } }),
      async play({ args, canvas }) {
        await fireEvent.click(canvas.getByRole('button'));
        await expect(args.onClose).toHaveBeenCalledOnce();
      },
    };
    export const OwnBoundary = { args: { fault: 'render' }, decorators: [() => Guard] };
    export const Hidden = { args: { fault: 'render' }, tags: ['guarded'] };
    export const Endless = { render: () => Loop };
    export const Destroyed = { args: { fault: 'destroy' } };
    export const Markup = { render: () => '<p>Text</p>' };
    export const After = { tags: ['guarded'], play: showsPlain };`,
};

/** A library that has SvelteKit 2 installed, and only Svelte's plugin in its Vite config. */
export const KIT_PROJECT = {
  ...packageFiles('@sveltejs/kit', {}, { version: '2.0.0' }),
  'vite.config.js': VITE_CONFIG,
  '.storybook/main.js': toMain('@storybook/sveltekit'),
  'Page.svelte': `<script>
      import { enhance } from '$app/forms';
      import { afterNavigate, goto } from '$app/navigation';
      import { page } from '$app/state';
      import { navigating, page as pageStore, updated } from '$app/stores';
      const { onsubmit } = $props();
      let arrival = $state();
      afterNavigate(({ type }) => { arrival = type; });
    </script>
    <h1>{page.data.user} {$pageStore.data.user} {$navigating?.type} {$updated} {arrival}</h1>
    <button onclick={() => { goto('/next'); page.data = { user: page.data.user + '!' }; }}>Go</button>
    <a href="/plants/fern">Fern</a> <a href="/about" target="_blank">About</a>
    <form method="POST" use:enhance={onsubmit}><button>Save</button></form>`,
  'page.stories.js': `import { formAction } from '@storybook/sveltekit/forms.mock';
    import { link } from '@storybook/sveltekit/navigation.mock';
    import { expect, fn, waitFor } from 'storybook/test';
    import { goto } from '$app/navigation';
    import { page } from '$app/state';
    import Page from './Page.svelte';
    export default { component: Page, tags: ['autodocs'], args: { onsubmit: fn() } };
    const given = (sveltekit_experimental) => ({ sveltekit_experimental });
    const shows = (text) => ({ canvas }) => expect(canvas.getByRole('heading').textContent.trim()).toBe(text);
    export const State = {
      parameters: given({ state: { page: { data: { user: 'Ada' } }, navigating: { type: 'link' }, updated: { current: true } } }),
      play: shows('Ada Ada link true enter'),
    };
    export const Stores = {
      parameters: given({ stores: { page: { data: { user: 'Bo' } }, navigating: { type: 'goto' } }, navigation: { afterNavigate: { type: 'form' } } }),
      play: shows('Bo goto false form'),
    };
    export const Written = { async beforeEach() { await null; page.data = { user: 'Cy' }; }, play: shows('Cy Cy  false enter') };
    export const Callbacks = {
      parameters: given({ navigation: { goto: fn() }, forms: { enhance: fn() }, hrefs: { '^/plants/': { callback: fn(), asRegex: true } } }),
      async play({ args, canvas, parameters, userEvent }) {
        const { navigation, forms, hrefs } = parameters.sveltekit_experimental;
        for (const name of ['Go', 'Fern', 'About', 'Save']) await userEvent.click(canvas.getByText(name));
        await expect(navigation.goto.mock.calls).toEqual([['/next']]);
        await expect(hrefs['^/plants/'].callback.mock.calls).toEqual([['/plants/fern', expect.any(MouseEvent)]]);
        await expect(link.mock.calls).toEqual([['/about', expect.any(MouseEvent)]]);
        await expect(forms.enhance).toHaveBeenCalledOnce();
        await expect(args.onsubmit).not.toHaveBeenCalled();
      },
    };
    export const Fresh = {
      async play(context) {
        await shows('false enter')(context);
        await expect(goto).not.toHaveBeenCalled();
        await context.userEvent.click(context.canvas.getByText('Save'));
        await expect(context.args.onsubmit).not.toHaveBeenCalled();
        formAction.mockResolvedValue({ type: 'redirect', status: 303, location: '/done' });
        await context.userEvent.click(context.canvas.getByText('Save'));
        await waitFor(() => expect(goto).toHaveBeenCalledWith('/done'));
        await expect(context.args.onsubmit).toHaveBeenCalledOnce();
      },
    };`,
};
