export const ADDON_ID = 'previewkit/play';
export const PANEL_ID = `${ADDON_ID}/panel`;
/** The key of the state that holds the run's calls. */
export const CALLS_ID = `${ADDON_ID}/calls`;
