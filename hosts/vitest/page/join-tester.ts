import { readField } from '../../../addons/api/read-field.ts';
import { refuseNavigation } from '../../../stories/page/refuse-navigation.ts';
import { HOST_KEY, type TestHost } from '../protocol.ts';

const CONSOLE_METHODS = ['debug', 'log', 'info', 'warn', 'error'] as const;

/** Istanbul's counters, which Vitest reads from the tester's window. */
const COVERAGE_KEY = '__VITEST_COVERAGE__';

type TestWindow = typeof window & { __vitest_browser__?: boolean; [COVERAGE_KEY]?: object };

/** Gives the tester this page's console and coverage, and keeps the page from being left. */
export function joinTester(): TestHost {
  const host = readField(frameElement, HOST_KEY) as TestHost;
  const own: TestWindow = window;
  const tester: TestWindow = parent.window;
  for (const name of CONSOLE_METHODS) console[name] = (...args) => tester.console[name](...args);
  // Projects look for this, to leave out what is only for people, such as a pause in a demo.
  own.__vitest_browser__ = true;
  tester[COVERAGE_KEY] ??= {};
  own[COVERAGE_KEY] = tester[COVERAGE_KEY];
  refuseNavigation((url) => host.onLeave(url));
  return host;
}
