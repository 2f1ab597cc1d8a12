<!-- One story of a file. It draws nothing unless it is the one that shows. -->
<svelte:options runes />

<script>
import { getContext } from 'svelte';

const props = $props();
const stage = getContext('previewkit.stage');
// svelte-ignore state_referenced_locally
const exportName = stage.add(props);
const view = $derived(stage.getView(exportName));
const isShown = $derived(!!view);
const { args, context, Component, asChild, render } = $derived(view ?? {});
</script>

{#if isShown}
  {#if props.template}
    {@render props.template(args, context)}
  {:else if props.children && (asChild || !Component)}
    {@render props.children()}
  {:else if props.children}
    <Component {...args} children={props.children} />
  {:else if render}
    {@render render(args, context)}
  {:else}
    <Component {...args} />
  {/if}
{/if}
