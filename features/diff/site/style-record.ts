export const STYLES_FILE = 'previewkit-styles.json';
export const STYLES_VERSION = 1;

/** From this column on, a line came from that line of that file. With no file, its source is not known. */
export type StyleSpan = [column: number] | [column: number, file: number, line: number];

/** Where the lines of a site's stylesheets came from. */
export interface StyleRecord {
  version: typeof STYLES_VERSION;
  files: string[];
  /** By path in the site, the spans of each line. */
  sheets: Record<string, StyleSpan[][]>;
}
