import { matchesName } from '../../addons/api/matches-name.ts';

/** Export names, or a pattern for them. */
export type ExportFilter = readonly string[] | RegExp | string;

export interface ExportFilters {
  /** The only exports that are stories. @default all of them */
  includeStories?: ExportFilter;
  /** Exports that are not stories. @default none */
  excludeStories?: ExportFilter;
}

const RESERVED = ['default', '__esModule', '__namedExportsOrder'];

export const isStoryExport = (name: string, { includeStories, excludeStories }: ExportFilters) =>
  !RESERVED.includes(name) &&
  (!includeStories || matchesName(name, includeStories)) &&
  !(excludeStories && matchesName(name, excludeStories));
