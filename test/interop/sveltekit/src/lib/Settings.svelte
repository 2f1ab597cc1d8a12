<script>
import { browser } from '$app/environment';
import { base } from '$app/paths';
import { env } from '$env/dynamic/public';
import { PUBLIC_NAME } from '$env/static/public';
import { readKeys } from '$lib/keys.js';
</script>

<p>{browser} {PUBLIC_NAME} {env.PUBLIC_NAME} {JSON.stringify(readKeys())}</p>
<img src="{base}/dot.svg" alt="" />
