import type { Plugin } from 'vite';
import type { Project } from '../../../../server/project/read-project.ts';
import { escapeRegExp } from '../../../../server/system/escape-regexp.ts';
import { toRealPath } from '../../../../server/system/paths.ts';

/**
 * A library's `"sideEffects": false` speaks of what it publishes, but a bundler applies it to the
 * config folder too. It would drop a `manager.*` or `preview.*` that exports nothing.
 */
export function keepConfigPlugin({ configDir }: Project): Plugin {
  const inFolder = new RegExp(`^${escapeRegExp(toRealPath(configDir))}/`);
  return {
    name: 'previewkit:keep-config',
    transform: {
      filter: { id: inFolder },
      handler: (_code, id) => (inFolder.test(id) ? { moduleSideEffects: true } : undefined),
    },
  };
}
