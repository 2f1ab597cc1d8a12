/** How often a seeded test repeats: `count` times, or twenty times that with PREVIEWKIT_LONG=1. */
export const runs = (count: number) => (import.meta.env.PREVIEWKIT_LONG ? count * 20 : count);
