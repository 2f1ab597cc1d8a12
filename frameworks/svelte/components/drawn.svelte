<!-- Runs the decorators inside a component, so that they can call `setContext` and read state. -->
<svelte:options runes />

<script>
const { draw } = $props();
const { Component, props } = $derived(draw());
</script>

<Component {...props} />
