<!-- The root of one mounted story. `start` gives a reactive function that runs the decorators. -->
<svelte:options runes />

<script>
import Drawn from './drawn.svelte';

const { start, onerror } = $props();
// svelte-ignore state_referenced_locally
const draw = start();
</script>

<svelte:boundary {onerror}>
  {#snippet pending()}
    <!-- A play function written for Storybook may wait for this id to go. -->
    <div id="sb-pending-async-component-notice" hidden></div>
  {/snippet}
  <Drawn {draw} />
</svelte:boundary>
