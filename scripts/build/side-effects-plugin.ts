import type { Plugin } from 'rolldown';
import manifest from '../../package.json' with { type: 'json' };

/** `sideEffects` of package.json names built files, so Rolldown would take their sources to have none. */
export function sideEffectsPlugin(): Plugin {
  const sources = manifest.sideEffects.map((file) =>
    file.replace('./dist/', '**/').replace(/\.js$/, '.{ts,tsx}'),
  );
  return {
    name: 'side-effects',
    transform: { filter: { id: sources }, handler: () => ({ moduleSideEffects: true }) },
  };
}
