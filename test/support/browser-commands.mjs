/** Commands that browser tests call through `commands` from 'vitest/browser'. They run in Node. */
export const browserCommands = {
  /** Calls a method of Playwright's mouse, in the coordinates of the top page. */
  mouse: ({ page }, method, ...args) => page.mouse[method](...args),
  /** Calls a method of Playwright's keyboard. */
  keyboard: ({ page }, method, ...args) => page.keyboard[method](...args),
  /** A picture of a part of the top page, in base64. */
  capture: async ({ page }, clip) =>
    (await page.screenshot({ clip, caret: 'initial' })).toString('base64'),
};
