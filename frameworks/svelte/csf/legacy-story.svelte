<!-- The `<Story>` of the addon's version 4, whose children are a template that takes `let:args`. -->
<svelte:options runes />

<script>
import { getContext } from 'svelte';
import Story from './story.svelte';

const { children, template, autodocs, source, ...props } = $props();
const { templates } = getContext('previewkit.stage');
const { docs } = $derived(props.parameters ?? {});
const parameters = $derived(
  typeof source === 'string'
    ? { ...props.parameters, docs: { ...docs, source: { code: source, ...docs?.source } } }
    : props.parameters,
);
const tags = $derived([...(props.tags ?? []), ...(autodocs ? ['autodocs'] : [])]);
</script>

<!-- Without `tags`, Svelte would move the snippet out of the component, where it has no slot. -->
{#snippet own(args, context)}
  <!-- svelte-ignore slot_element_deprecated -->
  <slot {args} {context} {tags}></slot>
{/snippet}

<Story {...props} {parameters} {tags} template={$$slots.default ? own : templates.get(template)} />
