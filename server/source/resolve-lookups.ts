import type { ResolvedConfig, UserConfig } from 'vite';
import type { Vite } from '../system/load-vite.ts';

/** A config that only finds files: it has the project's aliases and conditions, and none of its plugins. */
export const resolveLookups = (
  vite: Vite,
  { root, resolve, mode }: Pick<UserConfig, 'root' | 'resolve' | 'mode'>,
): Promise<ResolvedConfig> =>
  vite.resolveConfig(
    // Vite 5 would load the project's PostCSS config, and end the process if it is in Next.js's form.
    { root, resolve, mode, css: { postcss: {} }, configFile: false, logLevel: 'silent' },
    'serve',
  );
