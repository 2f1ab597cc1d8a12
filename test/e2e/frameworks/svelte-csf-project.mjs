export const BUTTON = `<script>
  let { label = 'Plain', children, ...rest } = $props();
</script>

<button {...rest}>{#if children}{@render children()}{:else}{label}{/if}</button>

<style>
  button {
    padding: 4px;
  }
</style>
`;

export const BUTTON_STORIES = `<script module lang="ts">
  import { defineMeta } from '@storybook/addon-svelte-csf';
  import { expect, fn } from 'storybook/test';
  import Button from './Button.svelte';

  /** Starts an **action**. */
  const { Story } = defineMeta({ component: Button, tags: ['autodocs'], args: { onclick: fn() } });
</script>

<script lang="ts">
  let count: number = $state(0);
</script>

<!-- The usual one. -->
<Story name="Button" args={{ label: 'Save' }} />

<Story name="With children"><b>Bold</b></Story>

<Story name="Alone" asChild><p class="note">No button</p></Story>

<Story name="2 clicks" exportName="Clicks" args={{ label: 'Count' }} play={async ({ canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('button'));
  await expect(count).toBe(1);
}}>
  {#snippet template(args)}
    <Button onclick={() => count++}>{args.label} {count}</Button>
  {/snippet}
</Story>

<style>
  .note {
    color: rgb(255, 0, 0);
  }
</style>
`;

/** A Svelte project that has each syntax of a `.stories.svelte` file. */
export const SVELTE_CSF_FILES = {
  'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
    export default { plugins: [svelte({ configFile: false })] };`,
  '.storybook/main.js': `export default {
    framework: '@storybook/svelte-vite',
    stories: ['../src/*.stories.svelte'],
    addons: ['@storybook/addon-svelte-csf'],
    features: { componentsManifest: true },
  };`,
  '.storybook/preview.js': `import { definePreview } from '@storybook/svelte-vite';
    export default definePreview({});`,
  'src/Button.svelte': BUTTON,
  'src/Button.stories.svelte': BUTTON_STORIES,
  'src/Factory.stories.svelte': `<script module>
  import { expect } from 'storybook/test';
  import preview from '../.storybook/preview.js';
  import Button from './Button.svelte';

  const { Story } = preview.meta({ component: Button, render: shared });
</script>

<script>
  let label = $state('Closed');
</script>

{#snippet shared(args, { name })}
  {name}: <Button {...args} />
{/snippet}

<Story name="Child" extend="Parent" args={{ title: 'Own' }} />
<Story name="Parent" args={{ label: 'Inherited' }} />
<Story name="Live" args={{ label, onclick: () => (label = 'Open') }} play={async ({ canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('button'));
  await expect(await canvas.findByText('Open')).toBeVisible();
}} />
`,
  'src/Legacy.stories.svelte': `<script>
  import { Meta, Story, Template } from '@storybook/addon-svelte-csf';
  import Button from './Button.svelte';
</script>

<Meta title="Legacy" component={Button} args={{ label: 'Old' }} />

<Story name="Shared" />
<Story name="Named" template="loud" />
<Story name="Own" let:args>Own {args.label}</Story>

<Template let:args>Shared <Button {...args} /></Template>
<Template id="loud" let:args>{args.label}!</Template>
`,
};
