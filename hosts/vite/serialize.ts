/** JSON would drop a function or empty a RegExp without a word. */
export function serialize(options: object): string {
  return JSON.stringify(options, (key, value) => {
    const isInstance =
      typeof value === 'object' && value && !Array.isArray(value) && value.constructor !== Object;
    if (typeof value !== 'function' && !isInstance) return value;
    throw new TypeError(
      `previewkit: the Vite plugin's option "${key}" is not JSON, so it cannot reach the page. Put it in an addon listed in \`addonModules\`, or call mount() yourself.`,
    );
  });
}
