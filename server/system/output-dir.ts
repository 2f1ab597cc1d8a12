/** Where `build` writes the site, unless it is told another folder. */
export const DEFAULT_OUTPUT_DIR = 'previewkit-static';
