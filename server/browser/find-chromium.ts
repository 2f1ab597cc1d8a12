import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { UserError } from '../system/user-error.ts';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
  'chromium-headless-shell',
  'chrome-headless-shell',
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

function findChromium(dir: string): string {
  const { CHROME_BIN, PATH = '' } = process.env;
  if (CHROME_BIN && !existsSync(CHROME_BIN))
    throw new UserError(`CHROME_BIN names no file: ${CHROME_BIN}`);
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((each) => join(each, name)));
  const found =
    CHROME_BIN ||
    onPath.find(existsSync) ||
    [createRequire(join(dir, 'package.json'))('playwright').chromium.executablePath()].find(
      existsSync,
    );
  if (found) return found;
  throw new UserError(
    'testing stories needs Chromium, which is not in CHROME_BIN, on the PATH or in Playwright. Run: npx playwright install chromium',
  );
}

/** Playwright's options for starting the machine's Chromium. `dir` is where Playwright is installed. */
export const findLaunchOptions = (dir: string) => ({
  executablePath: findChromium(dir),
  args: [`--disable-features=${DISABLED_FEATURES.join()}`],
});
