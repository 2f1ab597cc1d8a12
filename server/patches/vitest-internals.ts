/**
 * For a page's entry. Vitest wraps each `import()` that Vite compiles in a call of this, which only
 * its own frame has. If it takes another name, no story loads, and the error has that name.
 */
export const RUNNER_STAND_IN = `for (const name of ['__vitest_browser_runner__', '__vitest_mocker__'])
  globalThis[name] = { wrapDynamicImport: (load) => load() };`;

/**
 * Whether a request is Vitest's own import of a test file, which it marks in the query. If the mark
 * changes, Vitest finds no test in any file, and the run fails.
 */
export const isTestImport = (query: URLSearchParams): boolean => query.has('browserv');

/**
 * Vitest keeps each file's first source map. If it keeps them elsewhere, a failure in a file that
 * was edited between two runs names the line from before the edit.
 * @param browser The `browser` of one of Vitest's projects.
 */
export function forgetSourceMaps(browser: object | undefined): void {
  const { parent } = (browser ?? {}) as { parent?: { sourceMapCache?: Map<string, unknown> } };
  parent?.sourceMapCache?.clear();
}
