import { UserError } from '../../../server/system/user-error.ts';
import type { NextPackages } from './find-packages.ts';
import { importDefault } from './import-default.ts';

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

/** Loads next.config.*, or gives Next.js's defaults where there is none. */
export async function readNextConfig({ next, dir }: NextApp): Promise<NextConfig> {
  // As its compiler loads, Next.js would ask the registry for packages, and rewrite the lockfile.
  process.env.NEXT_IGNORE_INCORRECT_LOCKFILE ??= '1';
  const phase = PHASES[process.env.NODE_ENV ?? ''] ?? 'phase-production-build';
  const load = (await importDefault(next.dir, './dist/server/config.js')) as (
    phase: string,
    dir: string,
  ) => Promise<NextConfig>;
  return load(phase, dir).catch((error) => {
    // Next.js refuses a setting that is only for Turbopack. The plugin has its own way past that.
    if (/only supported with Turbopack/.test(String(error))) return {};
    throw new UserError("the project's next.config could not be loaded.", error);
  });
}
