import type { RunnerTestFile, TestContext } from 'vitest';
import {
  type FileMeta,
  PREPARE_COMMAND,
  type Tab,
  type Tagged,
  type TestEntry,
  type TestFile,
  type TestMeta,
  type TestSettings,
  WATCHDOG_COMMAND,
} from '../protocol.ts';
import { describeFailure, describeStrays } from './describe-failure.ts';
import { selectTests } from './select-tests.ts';
import { StoryRunner } from './story-runner.ts';

/** @internal */
declare module 'vitest/browser' {
  interface BrowserCommands {
    [PREPARE_COMMAND](): Promise<Tab>;
    [WATCHDOG_COMMAND](limit: number): Promise<void>;
  }
}

const readCause = (error: Error) => error.message.trim().split('\n')[0] ?? '';

const nameTest = ({ name, parentName }: TestEntry) =>
  parentName ? `${parentName}: ${name}` : name;

/**
 * Returns the function that declares a file's tests.
 * @param vitest The project's own `vitest`, and `browser` its module for browser mode.
 */
export function createRegister(
  vitest: typeof import('vitest'),
  browser: typeof import('vitest/browser'),
  settings: TestSettings,
) {
  const { testTimeout } = browser.server.config;
  let watchdogLimit = 0;
  const tools = {
    prepareTab: () => browser.commands[PREPARE_COMMAND](),
    viewport: (width: number, height: number) => browser.page.viewport(width, height),
    async watchdog(limit: number) {
      // A message to Vitest's process takes longer than most stories do.
      if (limit === watchdogLimit) return;
      watchdogLimit = limit;
      await browser.commands[WATCHDOG_COMMAND](limit);
    },
  };
  let vitestFile: RunnerTestFile | undefined;
  const runner = new StoryRunner(tools, testTimeout);

  const check =
    (file: TestFile, entry: TestEntry) =>
    async ({ task, skip }: TestContext) => {
      const { error, warning, loading, isEmpty, actions } = await runner.run(file, entry);
      const notes = [loading, warning].filter((text): text is string => !!text);
      (task.meta as Tagged<TestMeta>).previewkit = {
        storyId: entry.id,
        cause: error && readCause(error),
        isEmpty,
        hasWarning: !!warning,
        notes: notes.length ? notes : undefined,
        isLoading: !!loading && !error,
      };
      vitestFile = task.file;
      for (const text of notes) console.warn(text);
      if (error) throw describeFailure(error, entry, actions);
      if (isEmpty) skip('rendered nothing');
    };

  /** Vitest has told the result of a story by the time that its late error comes. */
  function failOnStrays(): void {
    const strays = runner.takeStrays();
    if (!strays.length) return;
    const listed = strays.map(({ error, entry }) => ({
      cause: readCause(error),
      storyId: entry?.id,
    }));
    if (vitestFile) (vitestFile.meta as Tagged<FileMeta>).previewkit = { strays: listed };
    throw describeStrays(strays);
  }

  return (file: TestFile): void => {
    // Before any of the last file's code can run again. Vitest has taken its coverage by now.
    if (settings.isolate) runner.removeFrame();
    vitest.afterAll(() => {
      void tools.watchdog(0).catch(() => {});
      failOnStrays();
    });
    const tests = selectTests(file.entries, settings.tags);
    if (file.problem) {
      vitest.test('The file can be read', () => {
        throw Object.assign(new Error(file.problem), { stack: '' });
      });
    } else if (!file.entries.length) vitest.test.todo('The file has no stories');
    else if (!tests.length) vitest.test.skip('The tags leave out every story');
    for (const { entry, isSkipped } of tests) {
      // The frame keeps the time itself, so that a slow first load is not the story's fault.
      vitest.test(nameTest(entry), { timeout: 0, skip: isSkipped }, check(file, entry));
    }
  };
}
