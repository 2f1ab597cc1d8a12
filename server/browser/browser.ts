import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import type { Readable, Writable } from 'node:stream';
import { UserError } from '../system/user-error.ts';
import { Connection, type Session } from './connection.ts';
import { DISABLE_FEATURES } from './find-chromium.ts';

const BLINK_SETTINGS = [
  // A mouse, as on a desktop.
  ...[
    'primaryHoverType=2',
    'availableHoverTypes=2',
    'primaryPointerType=4',
    'availablePointerTypes=4',
  ],
  // An animated image shows its first frame.
  'imageAnimationPolicy=2',
  // A picture can then be of the whole page. `captureBeyondViewport` would shrink the window to one
  // pixel for a moment, which flips media queries, starts transitions and closes menus.
  'mainFrameClipsContent=false',
];

const FLAGS = [
  '--headless',
  // It ends when these pipes close, so also when this process is killed.
  '--remote-debugging-pipe',
  // As under Playwright. The sandbox cannot start as root, nor in most containers.
  '--no-sandbox',
  '--disable-dev-shm-usage',
  // It asks nothing, and reaches no server of its own accord.
  ...['--no-first-run', '--no-default-browser-check', '--no-startup-window', '--disable-sync'],
  ...['--disable-background-networking', '--disable-component-update', '--disable-extensions'],
  ...['--disable-breakpad', '--password-store=basic', '--use-mock-keychain', '--mute-audio'],
  '--block-new-web-contents',
  // With that feature, each load of a page sets up its frame anew, which is a fifth of its cost.
  `${DISABLE_FEATURES},RenderDocument`,
  // Every page runs at full speed.
  ...['--disable-background-timer-throttling', '--disable-backgrounding-occluded-windows'],
  ...['--disable-renderer-backgrounding', '--disable-hang-monitor', '--disable-back-forward-cache'],
  '--disable-ipc-flooding-protection',
  // The same page gives the same pixels, in whatever order its parts were drawn.
  ...['--disable-gpu', '--enable-unsafe-swiftshader', '--force-color-profile=srgb'],
  ...['--disable-partial-raster', '--disable-checker-imaging', '--disable-lcd-text'],
  ...['--disable-threaded-animation', '--disable-smooth-scrolling', '--hide-scrollbars'],
  `--blink-settings=${BLINK_SETTINGS.join()}`,
];

/** How much of what a browser printed explains its end. */
const KEPT_OUTPUT = 2000;

export interface Tab extends Session {
  close(): Promise<void>;
}

export interface LaunchOptions {
  executable: string;
  /** A folder for its profile, which the caller removes. */
  profileDir: string;
  flags: string[];
}

const IS_WINDOWS = process.platform === 'win32';

function killGroup({ pid }: ChildProcess): void {
  try {
    if (pid) process.kill(IS_WINDOWS ? pid : -pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** A headless Chromium. */
export class Browser {
  private readonly child: ChildProcess;
  private readonly connection: Connection;
  private readonly ended: Promise<unknown>;

  private constructor({ executable, profileDir, flags }: LaunchOptions) {
    mkdirSync(profileDir, { recursive: true });
    this.child = spawn(executable, [...FLAGS, `--user-data-dir=${profileDir}`, ...flags], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
      // A group of its own, since the executable may be a script around the browser.
      detached: !IS_WINDOWS,
    });
    const kill = () => killGroup(this.child);
    // First, since a browser that outlives the removal of its profile writes that again.
    process.prependListener('exit', kill);
    this.child.once('close', () => process.off('exit', kill));
    const [, , errors, output, input] = this.child.stdio;
    this.connection = new Connection(input as Readable, output as Writable);
    let printed = '';
    errors?.on('data', (chunk) => {
      printed = (printed + chunk).slice(-KEPT_OUTPUT);
    });
    this.ended = once(this.child, 'exit').then(
      ([code, signal]) => this.connection.end(`Chromium ended with ${signal ?? code}.\n${printed}`),
      (error: Error) => this.connection.end(error.message),
    );
  }

  static async launch(options: LaunchOptions): Promise<Browser> {
    const browser = new Browser(options);
    try {
      await browser.connection.getSession().send('Browser.getVersion');
      return browser;
    } catch (error) {
      throw new UserError(
        `${options.executable} did not start. Name another in CHROME_BIN.`,
        error,
      );
    }
  }

  /** A blank page, whose storage and cookies are its own. */
  async openTab(): Promise<Tab> {
    const own = this.connection.getSession();
    const { browserContextId } = await own.send('Target.createBrowserContext', {});
    await own.send('Browser.setDownloadBehavior', { browserContextId, behavior: 'deny' });
    const { targetId } = await own.send('Target.createTarget', {
      url: 'about:blank',
      browserContextId,
    });
    const { sessionId } = await own.send('Target.attachToTarget', { targetId, flatten: true });
    return {
      ...this.connection.getSession(sessionId),
      close: () => own.send('Target.disposeBrowserContext', { browserContextId }),
    };
  }

  async close(): Promise<void> {
    await this.connection
      .getSession()
      .send('Browser.close')
      .catch(() => this.child.kill());
    await this.ended;
  }
}
