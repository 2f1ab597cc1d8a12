export const ADDON_ID = 'previewkit/a11y';
export const PANEL_ID = `${ADDON_ID}/panel`;
/** The key in both `parameters` and `globals`. */
export const PARAM_KEY = 'a11y';
