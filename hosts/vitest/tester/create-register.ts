import type { UserValue } from '../../../channel/events.ts';
import {
  type Outcome,
  type TestEntry,
  type TestFile,
  type TestMeta,
  type TestSettings,
  WATCHDOG_COMMAND,
} from '../protocol.ts';
import { describeFailure } from './describe-failure.ts';
import { StoryFrame } from './story-frame.ts';

/** The first file also waits for Vite to bundle the project's packages. */
const LEAST_LOAD_MS = 120_000;

const nameTest = ({ name, parentName }: TestEntry) =>
  parentName ? `${parentName}: ${name}` : name;

/**
 * Returns the function that declares a file's tests.
 * @param vitest The project's own `vitest`, and `browser` its module for browser mode.
 */
export function createRegister(vitest: UserValue, browser: UserValue, settings: TestSettings) {
  const { testTimeout } = browser.server.config;
  let watchdogLimit = 0;
  const tools = {
    viewport: (width: number, height: number) => browser.page.viewport(width, height),
    async watchdog(limit: number) {
      // A message to Vitest's process takes longer than most stories do.
      if (limit === watchdogLimit) return;
      watchdogLimit = limit;
      await browser.commands[WATCHDOG_COMMAND](limit);
    },
  };
  let frame: StoryFrame | undefined;
  const removeFrame = () => {
    frame?.remove();
    frame = undefined;
  };

  return (file: TestFile): void => {
    let loadedIn: StoryFrame | undefined;
    let loadError: Error | undefined;

    async function run(entry: TestEntry): Promise<Outcome> {
      if (loadError) return { error: loadError };
      if (frame?.isBroken) removeFrame();
      frame ??= new StoryFrame(tools);
      if (loadedIn !== frame) {
        loadedIn = frame;
        const limit = testTimeout && Math.max(testTimeout, LEAST_LOAD_MS);
        loadError = await frame
          .use('Loading the file', limit, (page) => page.load(file))
          .catch((error) => error);
        if (loadError) return { error: loadError };
      }
      return frame
        .use('The story', testTimeout, (page) => page.run(entry))
        .catch((error) => ({ error }));
    }

    const check =
      (entry: TestEntry) =>
      async ({ task, skip }: UserValue) => {
        const { error, warning, isEmpty } = await run(entry);
        const cause = error?.message.trim().split('\n')[0];
        task.meta.previewkit = {
          storyId: entry.id,
          cause,
          isEmpty,
          hasWarning: !!warning,
        } satisfies TestMeta;
        if (warning) console.warn(warning);
        if (error) {
          const failure = describeFailure(
            error,
            entry,
            loadError ? [] : (frame?.page?.listActions() ?? []),
          );
          // Its timers may go on to block the page again.
          // And a browser never tries a failed import again.
          if (frame?.isBroken || loadError) removeFrame();
          throw failure;
        }
        if (isEmpty) skip('rendered nothing');
      };

    // Before any of the last file's code can run again. Vitest has taken its coverage by now.
    if (settings.isolate) removeFrame();
    vitest.afterAll(() => void tools.watchdog(0).catch(() => {}));
    if (file.problem) {
      vitest.test('The file can be read', () => {
        throw Object.assign(new Error(file.problem), { stack: '' });
      });
    } else if (!file.entries.length) vitest.test.todo('The file has no stories');
    for (const entry of file.entries) {
      // The frame keeps the time itself, so that a slow first load is not the story's fault.
      vitest.test(
        nameTest(entry),
        { timeout: 0, skip: !entry.tags.includes('test') },
        check(entry),
      );
    }
  };
}
