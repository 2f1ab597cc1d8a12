<!-- A decorator's component, with the story as its children. -->
<svelte:options runes />

<script>
const { outer, inner } = $props();
</script>

<outer.Component {...outer.props}>
  <svelte:boundary onerror={inner.onerror}>
    <inner.Component {...inner.props} />
  </svelte:boundary>
</outer.Component>
