/** What the process that builds one side is asked for. */
export interface SiteRequest {
  cwd: string;
  configDir?: string;
  /** A folder that is empty, or not there yet. */
  outDir: string;
  /** The other side, if `previewkit build` made it. This one is then compiled the same way. */
  likeSite?: string;
  /** A module under `from`, and in no package, is loaded from the same path under `to`. */
  remap?: { from: string; to: string };
}
