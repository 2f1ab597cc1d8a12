import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { findPackage } from '../system/packages.ts';
import { UserError } from '../system/user-error.ts';

const FULL_NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

const SHELL_NAMES = ['chromium-headless-shell', 'chrome-headless-shell'];

/** Where installers put a browser that is not on the PATH. */
const listInstalled = ({ PROGRAMFILES = '', LOCALAPPDATA = '' }) => [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[PROGRAMFILES, LOCALAPPDATA].flatMap((dir) =>
    dir ? join(dir, 'Google/Chrome/Application/chrome.exe') : [],
  ),
];

const DISABLED_FEATURES = [
  // Even headless, Chromium loads a page for the address bar's menu, which takes it a second.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // This list takes the place of Playwright's, so it repeats those that a page or a run can notice.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'AutoDeElevate',
  'BlockOriginHeaderModificationOnRedirect',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
  'Translate',
  // And those that would use the network.
  'AimEnabled',
  'DialMediaRouteProvider',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
];

export const DISABLE_FEATURES = `--disable-features=${DISABLED_FEATURES.join()}`;

/**
 * V8 would optimize the same code again for each story file's page, which ends before that is repaid.
 * With these, it only optimizes code that runs for long.
 */
const OPTIMIZE_LATE = [
  '--no-profile-guided-optimization',
  '--invocation-count-for-maglev=10000',
  '--invocation-count-for-turbofan=100000',
];

function findOfPlaywright(dir: string): string[] {
  const require = createRequire(join(dir, 'package.json'));
  return findPackage(dir, 'playwright') ? [require('playwright').chromium.executablePath()] : [];
}

/** @param names What to look for on the PATH, with the best first. */
function findChromium(dir: string, names: string[], job: string): string {
  const { CHROME_BIN, PATH = '' } = process.env;
  if (CHROME_BIN && !existsSync(CHROME_BIN))
    throw new UserError(`CHROME_BIN names no file: ${CHROME_BIN}`);
  const onPath = names.flatMap((name) => PATH.split(delimiter).map((each) => join(each, name)));
  const found =
    CHROME_BIN ||
    onPath.find(existsSync) ||
    [...findOfPlaywright(dir), ...listInstalled(process.env)].find(existsSync);
  if (found) return found;
  const install = findPackage(dir, 'playwright')
    ? 'Run: npx playwright install chromium'
    : 'Install Chrome or Chromium, or name its program in CHROME_BIN.';
  throw new UserError(
    `${job} needs Chromium, which is not in CHROME_BIN, on the PATH or in Playwright. ${install}`,
  );
}

/** Playwright's options for starting the machine's Chromium. `dir` is where Playwright is installed. */
export const findLaunchOptions = (dir: string) => ({
  executablePath: findChromium(dir, [...FULL_NAMES, ...SHELL_NAMES], 'testing stories'),
  args: [DISABLE_FEATURES, `--js-flags=${OPTIMIZE_LATE.join(' ')}`],
});

/** The machine's Chromium. Its headless shell comes first, since that takes pictures faster. */
export const findFastestChromium = (dir: string, job: string): string =>
  findChromium(dir, [...SHELL_NAMES, ...FULL_NAMES], job);
