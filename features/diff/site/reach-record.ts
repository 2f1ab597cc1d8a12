import type { Site } from '../sides/types.ts';
import { readSiteFile } from './read-site-file.ts';

export const REACH_FILE = 'previewkit-reach.json';
export const REACH_VERSION = 1;

export interface PageRecord {
  /** It is equal on two sides only if the page does the same on both. */
  fingerprint: string;
  /** Indexes in `inputs`, of the project's own files. */
  sources: number[];
}

/** What went into a site. It has no absolute path, so the site can be moved. */
export interface ReachRecord {
  version: typeof REACH_VERSION;
  /** Each file and static folder that was read, also in packages, as a path from the working folder. */
  inputs: string[];
  /** Indexes in `inputs`, of the project's files and folders that went into every page. */
  shared: number[];
  /** By story file, as in `index.json`. One that is broken may have none. */
  pages: Record<string, PageRecord>;
  /** By the path of each of the project's modules, a digest of what merely importing it does. */
  effects: Record<string, string>;
}

export const readReachRecord = (site: Site): ReachRecord | undefined =>
  readSiteFile<ReachRecord>(site, REACH_FILE, REACH_VERSION);
