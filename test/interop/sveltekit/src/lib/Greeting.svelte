<script>
import { goto } from '$app/navigation';
import { page } from '$app/stores';

const { word, onpick } = $props();
</script>

<h1>{word}, {$page.data.user}</h1>
<button type="button" onclick={() => goto('/next')}>Go</button>
<button type="button" onclick={onpick}>Pick</button>
