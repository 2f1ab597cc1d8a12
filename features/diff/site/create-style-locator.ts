import type { LocateStyle, Site } from '../sides/types.ts';
import { readSiteFile } from './read-site-file.ts';
import { STYLES_FILE, STYLES_VERSION, type StyleRecord } from './style-record.ts';

/** The site's record of its styles is read on the first call. A site without one has no known place. */
export function createStyleLocator(site: Site): LocateStyle {
  let record: Partial<StyleRecord> | undefined;
  return (path, line, column) => {
    record ??= readSiteFile<StyleRecord>(site, STYLES_FILE, STYLES_VERSION) ?? {};
    const [, index, sourceLine] =
      record.sheets?.[path]?.[line]?.findLast(([start]) => start <= column) ?? [];
    const file = record.files?.[index ?? -1];
    return file && sourceLine ? { file, line: sourceLine } : undefined;
  };
}
