<!-- Gives a story's components the state of its own app. -->
<svelte:options runes />

<script>
const { provide, children } = $props();
// svelte-ignore state_referenced_locally
provide();
</script>

{@render children()}
