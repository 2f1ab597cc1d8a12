<script>
// biome-ignore lint/correctness/noUnusedVariables: the markup uses it
let count = $state(0);
</script>

<button type="button" onclick={() => count++}>Count {count}</button>
