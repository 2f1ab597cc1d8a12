<!-- The `<Template>` of the addon's version 4. -->
<svelte:options runes />

<script>
import { getContext } from 'svelte';

const { id } = $props();
// svelte-ignore state_referenced_locally
getContext('previewkit.stage').templates.set(id, template);
</script>

<!-- Without `id`, Svelte would move the snippet out of the component, where it has no slot. -->
{#snippet template(args, context)}
  <!-- svelte-ignore slot_element_deprecated -->
  <slot {args} {context} {id}></slot>
{/snippet}
