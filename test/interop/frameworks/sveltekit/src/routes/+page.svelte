<script>
import { action } from 'previewkit/actions';

const cart = $state({ count: 0 });

$effect(() => {
  if (import.meta.env.DEV) action('effect')(cart);
});
</script>

<button type="button" onclick={() => cart.count++}>Count {cart.count}</button>
