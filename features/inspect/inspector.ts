import { Browser } from '../../server/browser/browser.ts';
import { BrowserEndedError } from '../../server/browser/connection.ts';
import { findFastestChromium } from '../../server/browser/find-chromium.ts';
import { isLeftPage } from '../../server/browser/page-calls.ts';
import { createRunFolder, type RunFolder } from '../../server/system/run-folder.ts';
import { UserError } from '../../server/system/user-error.ts';
import type { StoryEntry } from '../../stories/protocol/catalog.ts';
import {
  INSPECTION_VERSION,
  type Inspection,
  type InspectRequest,
} from '../../stories/protocol/inspection.ts';
import { InspectTab, type Sight } from './inspect-tab.ts';

const MAX_IDLE_BROWSER_MINUTES = 5;
/** A story is opened again if a file was saved meanwhile, or if the server reloaded its page. */
const ATTEMPTS = 3;

/** What an inspector needs of a dev server. */
export interface InspectedServer {
  root: string;
  origin: string;
  /** It waits until the server knows of the latest saves, and rejects if there is no such story. */
  findStory(id: string): Promise<StoryEntry>;
  /** Goes up with each save of a file that the server has compiled. */
  countEdits(): number;
  /** The innermost line of the project's own in an error's stack. */
  findPlace(stack: string): Promise<string | undefined>;
}

const NONE = { items: [], total: 0 };

const toFailure = (error: Error): Sight => ({
  verdict: 'failed',
  error: isLeftPage(error) ? 'The story left the page.' : error.message,
  notes: ['The page could not be read, so the lists below say nothing about it.'],
  ...{ actions: NONE, console: NONE, accessibilityTree: NONE, failedRequests: NONE },
  violations: null,
  isInterrupted: isLeftPage(error),
});

/** Inspects the stories of one dev server, one at a time. Its browser stays while it is in use. */
export class Inspector {
  private readonly server: InspectedServer;
  private running: { browser: Browser; folder: RunFolder } | undefined;
  private tab: InspectTab | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(server: InspectedServer) {
    this.server = server;
  }

  /** After `signal`, it neither starts nor tries again. */
  inspect(request: InspectRequest, signal: AbortSignal): Promise<Inspection> {
    const result = this.turn.then(() => this.inspectNow(request, signal));
    this.turn = result.catch(() => {}).then(() => this.rest());
    return result;
  }

  async close(): Promise<void> {
    const { running } = this;
    clearTimeout(this.idleTimer);
    this.running = undefined;
    this.tab = undefined;
    await running?.browser.close();
    await running?.folder.close();
  }

  private async inspectNow(request: InspectRequest, signal: AbortSignal): Promise<Inspection> {
    const { server } = this;
    clearTimeout(this.idleTimer);
    for (let attempt = 1; ; attempt++) {
      const { id, importPath } = await server.findStory(request.storyId);
      signal.throwIfAborted();
      const edits = server.countEdits();
      const { isInterrupted, stack, ...sight } = await this.look(request, attempt < ATTEMPTS);
      const isEdited = edits !== server.countEdits();
      if ((isInterrupted || isEdited) && attempt < ATTEMPTS) continue;
      if (isEdited) sight.notes.push('Files were saved meanwhile, so this may be out of date.');
      const errorPlace = stack && (await server.findPlace(stack));
      return { version: INSPECTION_VERSION, storyId: id, file: importPath, ...sight, errorPlace };
    }
  }

  private async look(request: InspectRequest, mayRestart: boolean): Promise<Sight> {
    try {
      this.tab ??= await InspectTab.open(await this.getBrowser(), this.server.origin);
      return await this.tab.look(request);
    } catch (error) {
      if (error instanceof UserError) throw error;
      if (error instanceof BrowserEndedError) {
        await this.close();
        if (!mayRestart) throw new UserError('the browser stopped.', error);
        return { ...toFailure(error), isInterrupted: true };
      }
      await this.dropTab();
      return toFailure(error as Error);
    }
  }

  private async getBrowser(): Promise<Browser> {
    if (this.running) return this.running.browser;
    const executable = findFastestChromium(this.server.root, 'inspecting a story');
    const folder = createRunFolder();
    try {
      const browser = await Browser.launch({ executable, profileDir: folder.dir, flags: [] });
      this.running = { browser, folder };
      return browser;
    } catch (error) {
      await folder.close();
      throw error;
    }
  }

  private async dropTab(): Promise<void> {
    await this.tab?.close().catch(() => {});
    this.tab = undefined;
  }

  private async rest(): Promise<void> {
    await this.tab?.clear().catch(() => this.dropTab());
    this.idleTimer = setTimeout(() => void this.close(), MAX_IDLE_BROWSER_MINUTES * 60_000).unref();
  }
}
