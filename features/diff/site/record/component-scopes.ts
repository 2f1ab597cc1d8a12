/** The `<style>` of a `.vue` or `.svelte` file. With `inline`, it ends in a script instead. */
export const isComponentStyle = (id: string): boolean =>
  /\?(vue|svelte)&type=style\b/.test(id) && !/&inline\b/.test(id);

/** What Vue and Svelte mark a component's elements with, as `steadyScopes` has them make it. */
const SCOPE = /\b(?:data-v|svelte)-[\da-f]{8}(?![\w-])/g;

export const listScopes = (code: string): string[] => code.match(SCOPE) ?? [];
