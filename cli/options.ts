export interface DevOptions {
  configDir?: string;
  port?: number;
  host: string;
  open: boolean;
}

export interface BuildOptions {
  configDir?: string;
  outputDir: string;
}

export interface TestOptions {
  configDir?: string;
  ghost: boolean;
  url?: string;
  /** The filters and options that go to Vitest. */
  rest: string[];
}

export interface InitOptions {
  yes: boolean;
  dryRun: boolean;
}

export interface AiSetupOptions {
  configDir?: string;
  variant: string;
}

export const DEFAULT_OUTPUT_DIR = 'previewkit-static';
