import { randomUUID } from 'node:crypto';
import type { ViteDevServer } from 'vite';
import { json, type Route } from '../../../../server/vite/serve-routes.ts';

const RUN_PATH = '/@previewkit/run';
const GREETING = 'previewkit:greeting';
const TIMER = 'previewkitRestartTimer';

/** For a page's entry. Once Vite's socket works, Vite itself reloads the page after a restart. */
export const END_RESTART_WATCH = `import.meta.hot.on('${GREETING}', (run) => globalThis.${TIMER}?.end(run));
import.meta.hot.send('${GREETING}');`;

/**
 * A page that is still loading when the server restarts has no socket yet, and would stay blank. So
 * until it has one, it asks which run of the server is there. The script is inline, as no other may load.
 */
export function outliveRestart(server: ViteDevServer) {
  const run = randomUUID();
  server.ws.on(GREETING, (_data, client) => client.send(GREETING, run));
  const route: Route = async () => json(run);
  const script = `<script>{
const check = (run) => run !== '${run}' && location.reload();
const timer = setInterval(() => fetch('${RUN_PATH}').then((answer) => answer.json()).then(check, () => {}), 1000);
globalThis.${TIMER} = { end: (run) => [clearInterval(timer), check(run)] };
}</script>`;
  const hasPolicy = Object.keys(server.config.server.headers ?? {}).some((name) =>
    /^content-security-policy$/i.test(name),
  );
  return {
    route: [RUN_PATH, route] as const,
    addScript: (html: string) => (hasPolicy ? html : html.replace('<title>', `${script}\n<title>`)),
  };
}
