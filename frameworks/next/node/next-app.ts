import type { NextPackages } from './find-packages.ts';
import { importFrom } from './import-from.ts';

export interface NextApp extends NextPackages {
  /** The folder of its next.config.*. */
  dir: string;
}

/** The settings that the plugin passes over. */
export interface NextConfig {
  sassOptions?: Record<string, unknown>;
  publicRuntimeConfig?: object;
}

const PHASES: Record<string, string> = {
  development: 'phase-development-server',
  test: 'phase-test',
};

/** A config that fails gives no settings. The plugin loads it too, and reports the fault. */
export async function readNextConfig({ next, dir }: NextApp): Promise<NextConfig> {
  const phase = PHASES[process.env.NODE_ENV ?? ''] ?? 'phase-production-build';
  const load = (await importFrom(next.dir, './dist/server/config.js')) as (
    phase: string,
    dir: string,
  ) => Promise<NextConfig>;
  return load(phase, dir).catch(() => ({}));
}
