import type { Browser, Tab } from '../../server/browser/browser.ts';
import {
  addScript,
  callScript,
  dismissDialogs,
  limitTime,
  resizePage,
  takePicture,
  watchCrash,
} from '../../server/browser/page-calls.ts';
import { watchLoads } from '../../server/browser/watch-loads.ts';
import { UserError } from '../../server/system/user-error.ts';
import { PREVIEW_PAGE } from '../../server/vite/pages.ts';
import {
  INSPECT_SCRIPT,
  type Inspection,
  type InspectRequest,
  type PageInspection,
} from '../../stories/protocol/inspection.ts';
import { DEFAULT_SIZE, STORY_TIMEOUT_MS } from '../../stories/protocol/session-host.ts';
import { findSpacedNodes } from './find-spaced-nodes.ts';
import { printTree } from './print-tree.ts';
import { watchRequests } from './watch-requests.ts';

const MAX_INSPECTED_SIDE = 2000;
/** For a page that is too busy to see that the story's time is up. */
const BLOCKED_MS = STORY_TIMEOUT_MS + 2000;
/** For our own steps. The first load also bundles the project's packages. */
const STEP_MS = 120_000;

const STORAGE = 'cookies,indexeddb,cache_storage,service_workers,file_systems';

export type Sight = Omit<Inspection, 'version' | 'storyId' | 'file'> & {
  isInterrupted: boolean;
  stack?: string;
};

/** A tab that shows one story at a time, each on a new page. It keeps nothing but its cache. */
export class InspectTab {
  private readonly tab: Tab;
  private readonly origin: string;
  private readonly crashed: Promise<never>;
  private readonly loads: ReturnType<typeof watchLoads>;
  private readonly requests: ReturnType<typeof watchRequests>;
  private onBlank: (() => void) | undefined;

  private constructor(tab: Tab, origin: string) {
    this.tab = tab;
    this.origin = origin;
    this.crashed = watchCrash(tab);
    this.loads = watchLoads(tab);
    this.requests = watchRequests(tab, origin);
    dismissDialogs(tab);
    let address = '';
    tab.on('Page.frameNavigated', ({ frame }) => {
      if (!frame.parentId) address = frame.url;
    });
    tab.on('Page.loadEventFired', () => address === 'about:blank' && this.onBlank?.());
  }

  static async open(browser: Browser, origin: string): Promise<InspectTab> {
    const tab = await browser.openTab();
    const opened = new InspectTab(tab, origin);
    await Promise.all([
      tab.send('Page.enable'),
      tab.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0 }),
      addScript(tab, INSPECT_SCRIPT),
      tab.send('Emulation.setFocusEmulationEnabled', { enabled: true }),
      // A dev server's certificate is seldom one that a new profile trusts.
      origin.startsWith('https:') &&
        tab.send('Security.setIgnoreCertificateErrors', { ignore: true }),
    ]);
    return opened;
  }

  /** It rejects if the page hangs or crashes, and the tab is then of no further use. */
  async look(request: InspectRequest): Promise<Sight> {
    const { tab } = this;
    await this.loadPage();
    const viewport = await this.step(this.call('load', request), "Loading the story's file");
    await resizePage(tab, viewport);
    await this.step(this.call('open', STORY_TIMEOUT_MS), 'The story', BLOCKED_MS);
    let whole = await this.step(this.call('settle'), 'The story', BLOCKED_MS);
    if (await this.loads.wait()) whole = await this.step(this.call('settle'));

    const width = Math.min(whole.width, MAX_INSPECTED_SIDE);
    const height = Math.min(whole.height, MAX_INSPECTED_SIDE);
    const [png, { nodes }, snapshot] = await this.step(
      Promise.all([
        takePicture(tab, { width, height }, viewport),
        tab.send('Accessibility.getFullAXTree', {}),
        tab.send('DOMSnapshot.captureSnapshot', { computedStyles: [] }),
      ]),
    );
    const { misuse, ...findings } = await this.step(this.call('finish'));
    if (misuse) throw new UserError(misuse);
    if (width < whole.width || height < whole.height)
      findings.notes.push(`The picture is cut: the page is ${whole.width} × ${whole.height}.`);
    return {
      ...findings,
      accessibilityTree: printTree(nodes, findSpacedNodes(snapshot)),
      failedRequests: this.requests.read(),
      picture: { width, height, png },
    };
  }

  /** Leaves the page, so that nothing of the story runs on or is stored. */
  async clear(): Promise<void> {
    const { tab, origin } = this;
    // Chromium answers before the blank page is there, and loses a navigation that starts meanwhile.
    const arrived = new Promise<void>((resolve) => {
      this.onBlank = resolve;
    });
    const left = Promise.all([tab.send('Page.navigate', { url: 'about:blank' }), arrived]);
    await this.step(left, 'Leaving', BLOCKED_MS);
    await tab.send('Storage.clearDataForOrigin', { origin, storageTypes: STORAGE });
  }

  close(): Promise<void> {
    return this.tab.close();
  }

  private async loadPage(): Promise<void> {
    const url = `${this.origin}/${PREVIEW_PAGE}`;
    this.requests.forget();
    await resizePage(this.tab, DEFAULT_SIZE);
    const { errorText } = await this.step(this.tab.send('Page.navigate', { url }));
    if (errorText) throw new UserError(`Chromium could not load ${url}: ${errorText}`);
    this.loads.forget();
  }

  private call<Name extends keyof PageInspection>(
    name: Name,
    ...args: Parameters<PageInspection[Name]>
  ): Promise<Awaited<ReturnType<PageInspection[Name]>>> {
    return callScript(this.tab, INSPECT_SCRIPT, name, args);
  }

  private step<Result>(step: Promise<Result>, what = 'Reading the page', limit = STEP_MS) {
    return limitTime(Promise.race([step, this.crashed]), what, limit);
  }
}
