import type { App } from './app/read-app.ts';
import type { Install } from './install-packages.ts';
import type { Starter } from './print-starters.ts';

/** The files that `init` would write, by absolute path. None of them exists. */
export interface FilePlan {
  files: Map<string, string>;
  /** How the preview among the files is made, so that it can be made again with less in it. */
  preview?: { path: string; app: App; print(app: App): Promise<string> };
  starters: Map<string, Starter>;
  /** The missing packages without which those files do not run. */
  packages?: string[];
  notes: string[];
}

/** What `init` would do. */
export interface Plan extends FilePlan {
  scripts: [name: string, command: string][];
  /** The `.gitignore` that gets a line for the built site. */
  ignoreFile?: string;
  install?: Install;
}
