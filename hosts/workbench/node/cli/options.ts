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
