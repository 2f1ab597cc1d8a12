import { defineBrowserProvider, parseKeyDef } from '@vitest/browser';
import { createCamera } from './create-camera.mjs';
import { createInput } from './create-input.mjs';
import { startSession } from './start-session.mjs';

/** Runs in the top page. Keys go to the tests' frame. */
function focusTests() {
  const frame = document.querySelector('iframe[data-vitest]');
  if (document.activeElement !== frame) frame.contentWindow.focus();
}

function createProvider(project) {
  let session;
  let page;

  /** `userEvent.keyboard`, whose text can hold a key as `{Shift>}` and release it as `{/Shift}`. */
  project.browser.registerCommand('__vitest_keyboard', async (_context, text) => {
    await session.evaluate(focusTests);
    for (const { keyDef, releasePrevious, releaseSelf } of parseKeyDef(text)) {
      const method = releasePrevious ? 'up' : releaseSelf ? 'press' : 'down';
      await page.keyboard[method](keyDef.key);
    }
    return { unreleased: [] };
  });
  project.browser.registerCommand('__vitest_cleanup', () => {});

  return {
    name: 'webkitgtk',
    supportsParallelism: false,
    getCommandsContext: () => ({ page }),
    async openPage(_sessionId, url) {
      session ??= await startSession();
      page ??= { ...createInput(session), screenshot: await createCamera(session) };
      await session.send('url', { url });
    },
    close: () => session?.close(),
  };
}

/** Runs Vitest's browser tests in WebKitGTK. Playwright can drive only its own build of WebKit. */
export const webkit = () =>
  defineBrowserProvider({
    name: 'webkitgtk',
    supportedBrowser: ['webkit'],
    providerFactory: createProvider,
  });
