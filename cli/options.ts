import type { CompareRequest, Each } from '../features/diff/types.ts';
import type { LogOptions } from '../server/terminal/set-up-log.ts';
import type { InspectRequest } from '../stories/protocol/inspection.ts';

interface CommonOptions extends LogOptions {
  configDir?: string;
  quiet: boolean;
}

export interface SiteOptions extends CommonOptions {
  /** A folder, or `true` for the site's. */
  statsJson?: string | true;
  webpackStatsJson?: string | true;
  previewUrl?: string;
  docs: boolean;
}

export interface DevOptions extends SiteOptions {
  port?: number;
  exactPort: boolean;
  host: string;
  open: boolean;
  ci: boolean;
  initialPath?: string | true;
  previewOnly: boolean;
  smokeTest: boolean;
  https: boolean;
  sslCert?: string;
  sslKey?: string;
  sslCa?: string;
}

export interface BuildOptions extends SiteOptions {
  outputDir?: string;
  test: boolean;
}

export interface IndexOptions extends CommonOptions {
  outputFile: string;
}

export interface DiffOptions extends CommonOptions {
  base?: string;
  baseSite?: string;
  all: boolean;
  each: Each[];
  only: string[];
  timeout: number;
  outputDir: string;
  json?: string;
  markdown?: string;
  open: boolean;
  /** What followed each `--accept`, or `true` where nothing did. */
  accept: (string | true)[];
  shard?: CompareRequest['shard'];
  reporter?: 'blob';
  mergeReports?: string;
}

export interface InspectOptions extends Omit<InspectRequest, 'storyId'> {
  story_id?: string;
  screenshot?: string;
  json: boolean;
  configDir?: string;
}

export interface InitOptions {
  yes: boolean;
  dryRun: boolean;
}

export interface DoctorOptions {
  configDir?: string;
}

export interface AiSetupOptions {
  configDir?: string;
  variant: string;
}
