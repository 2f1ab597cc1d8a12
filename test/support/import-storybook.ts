/** Imports from Storybook. Its bundled `expect` replaces Vitest's as it loads, so that is put back. */
export async function importStorybook<Module>(load: () => Promise<Module>): Promise<Module> {
  const key = Symbol.for('expect-global');
  const own = Object.getOwnPropertyDescriptor(globalThis, key);
  const module = await load();
  Object.defineProperty(globalThis, key, own);
  return module;
}
