<!-- Mounts a whole story file, in which one story shows. -->
<svelte:options runes />

<script>
import { onMount, setContext } from 'svelte';

const { story, args, context } = $props();
// svelte-ignore state_referenced_locally
const { File, Stage, enter, createView, sendArgs } = story;
const stage = setContext('previewkit.stage', new Stage());

// They are state, so that a template can bind to one.
const state = $derived.by(() => {
  const copy = $state({ ...args });
  return copy;
});

// As in Storybook, the story comes after the file's own `onMount`, which may prepare for it.
let isReady = $state(false);
onMount(() => {
  isReady = true;
  return enter(stage, context);
});
stage.getView = (exportName) =>
  isReady ? createView(stage, exportName, state, context) : undefined;

const id = $derived(context.id);
$effect(() => sendArgs(stage, id));
</script>

<File />
