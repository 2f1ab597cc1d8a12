import type { Plugin } from 'vite';
import type { VitestPluginContext } from 'vitest/node';
import { endShell, startShell } from '../../../server/system/start-shell.ts';

const PATIENCE_MS = 5000;

/** Several projects of one run may name the same script. */
const started = new Set<string>();

const answers = (url: string) =>
  fetch(url, { method: 'HEAD', signal: AbortSignal.timeout(PATIENCE_MS) }).then(
    () => true,
    () => false,
  );

/** Runs a shell command, and ends it and its children with this process. */
function runAlongside(script: string): void {
  const child = startShell(script, 'ignore');
  const stop = () => endShell(child, 'SIGTERM');
  process.once('exit', stop);
  child.unref();
  child.on('exit', (code) => {
    process.off('exit', stop);
    if (code) console.warn(`previewkit: storybookScript "${script}" ended with the code ${code}.`);
  });
}

/** In watch mode, starts the workbench that the address in a failure leads to. */
export function workbenchScriptPlugin(script: string, url: string): Plugin {
  return {
    name: 'previewkit:workbench-script',
    async configureVitest({ vitest }: VitestPluginContext) {
      if (!vitest.config.watch || started.has(script)) return;
      started.add(script);
      if (!(await answers(url))) runAlongside(script);
    },
  };
}
