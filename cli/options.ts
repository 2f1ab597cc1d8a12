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

export interface InitOptions {
  yes: boolean;
  dryRun: boolean;
}

export interface AiSetupOptions {
  configDir?: string;
  variant: string;
}
