/** The next step, wherever a command or a page finds no stories. */
export const INIT_ADVICE = 'If the project has no stories yet, run: npx previewkit init';
