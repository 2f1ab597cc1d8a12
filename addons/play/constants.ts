export const ADDON_ID = 'previewkit/play';
export const PANEL_ID = `${ADDON_ID}/panel`;
