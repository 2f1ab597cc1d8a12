import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath, tryAptInstall } from './programs.mjs';
import { tryRun } from './run.mjs';

const DISABLED_FEATURES = [
  // Even headless, Chromium starts two processes for each window's address bar, which cost more
  // than most tests do.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  // This list replaces Playwright's own, so it repeats what that one turns off.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'DialMediaRouteProvider',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
  'Translate',
];

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** The same engine with no browser around it. The tests take a third less time in it. */
const SHELL_NAMES = ['chromium-headless-shell', 'chrome-headless-shell'];

async function findChromium(names) {
  const setting = process.env.CHROME_BIN;
  if (setting && !existsSync(setting)) throw new Error(`CHROME_BIN names no file: ${setting}`);
  const { chromium } = await import('playwright');
  return setting || findOnPath(names) || [chromium.executablePath()].find(existsSync);
}

/**
 * Playwright's launch options for a Chromium from CHROME_BIN or PATH, installed if need be.
 * The first of `names` is also its package's name.
 */
export async function chromiumOptions(names = NAMES) {
  if (!(await findChromium(names)) && !tryAptInstall(names[0])) {
    tryRun('npx', ['playwright', 'install', 'chromium']);
  }
  const executablePath = await findChromium(names);
  if (!executablePath) {
    throw new Error('Chromium could not be installed. Install it, or set CHROME_BIN to its path.');
  }
  // Playwright hides scrollbars by default, but they take room and so the overlays must see them.
  const args = ['--disable-quic', `--disable-features=${DISABLED_FEATURES.join()}`];
  return { executablePath, args, ignoreDefaultArgs: ['--hide-scrollbars'] };
}

/** The whole browser, as people have it, for the benchmark and the pictures. */
export async function launchChromium({ hasScrollbars = true } = {}) {
  const { chromium } = await import('playwright');
  const options = await chromiumOptions();
  return chromium.launch(hasScrollbars ? options : { ...options, ignoreDefaultArgs: [] });
}

/** Launch options for a stock Firefox from FIREFOX_BIN or PATH, driven over WebDriver BiDi. */
function firefoxOptions() {
  const find = () => process.env.FIREFOX_BIN || findOnPath(['firefox-esr', 'firefox']);
  if (!find() && !tryAptInstall('firefox-esr')) {
    throw new Error('Firefox could not be installed. Install it, or set FIREFOX_BIN to its path.');
  }
  // Playwright 1.66 sends a command that Firefox ESR 153 lacks, so package.json holds it at 1.64.
  return { channel: 'moz-firefox', executablePath: find() };
}

/** WebKitGTK's own small browser, which lies in a library folder and not on the PATH. */
function findMiniBrowser() {
  const subfolders = (dir) =>
    existsSync(dir) ? readdirSync(dir).map((name) => join(dir, name)) : [];
  return [
    '/usr/libexec',
    '/usr/lib',
    ...subfolders('/usr/lib').filter((dir) => /-linux-/.test(dir)),
  ]
    .flatMap(subfolders)
    .filter((dir) => /webkit2?gtk-/.test(dir))
    .map((dir) => join(dir, 'MiniBrowser'))
    .find(existsSync);
}

/** The programs that run WebKitGTK on a display of its own, installed if need be. */
export function findWebKit() {
  const find = () => ({
    driver: findOnPath(['WebKitWebDriver']),
    browser: findMiniBrowser(),
    xvfb: findOnPath(['Xvfb']),
  });
  const isComplete = () => Object.values(find()).every(Boolean);
  if (!isComplete()) tryAptInstall('--no-install-recommends', 'webkit2gtk-driver', 'xvfb');
  if (!isComplete()) {
    throw new Error('WebKit could not be installed. Install webkit2gtk-driver and xvfb, on Linux.');
  }
  return find();
}

/** The browser that the tests run in. */
export const browserName =
  ['firefox', 'webkit'].find((name) => name === process.env.PREVIEWKIT_BROWSER) ?? 'chromium';

export const launchOptions = () =>
  browserName === 'firefox' ? firefoxOptions() : chromiumOptions([...SHELL_NAMES, ...NAMES]);

export async function launchBrowser(extraArgs = []) {
  const playwright = await import('playwright');
  const { args = [], ...options } = await launchOptions();
  return playwright[browserName].launch({ ...options, args: [...args, ...extraArgs] });
}
