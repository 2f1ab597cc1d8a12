import { DEFAULT_SIZE, type Size } from '../../../stories/protocol/session-host.ts';
import { HOST_KEY, type Tab, type TestHost, type TestPage } from '../protocol.ts';

/** All but `allow-top-navigation`, so that a story cannot take Vitest's own page away. */
const SANDBOX =
  'allow-scripts allow-same-origin allow-forms allow-modals allow-popups allow-downloads allow-pointer-lock';

export interface FrameTools {
  prepareTab(): Promise<Tab>;
  /** Sizes Vitest's own frame, which would otherwise clip the story's. */
  viewport(width: number, height: number): Promise<void>;
  /** Has any script stopped that blocks the page for this many milliseconds. 0 calls that off. */
  watchdog(milliseconds: number): Promise<void>;
  onStrayError: TestHost['onStrayError'];
}

/** The page that stories run in. After a story hangs or leaves, it is broken, and must be replaced. */
export class StoryFrame {
  isBroken = false;
  /** Whether a story has run here. */
  isUsed = false;
  /** How many errors have reached the page's window. */
  uncaughtCount = 0;
  /** There is none until the page has loaded. */
  page: TestPage | undefined;
  private readonly element = document.createElement('iframe');
  private readonly connected: Promise<TestPage>;
  private readonly tools: FrameTools;
  private stage = '';
  private interrupt: ((error: Error) => void) | undefined;

  constructor(tools: FrameTools, { isUnseen }: Tab) {
    this.tools = tools;
    const onLeave = (url: string) => {
      this.isBroken = true;
      this.interrupt?.(new Error(`The story left the page, for ${url}`));
    };
    this.connected = new Promise((resolve) => {
      const connect = (page: TestPage) => {
        // A step back in the history is one way to leave that cannot be refused.
        this.element.contentWindow?.addEventListener('pagehide', () => onLeave('another one'));
        this.page = page;
        resolve(page);
      };
      const host: TestHost = {
        connect,
        resize: (size) => this.resize(size),
        onLeave,
        onStage: (stage) => {
          this.stage = stage;
        },
        onUncaught: () => void this.uncaughtCount++,
        onStrayError: tools.onStrayError,
        retire: () => {
          this.isBroken = true;
        },
      };
      Object.assign(this.element, { [HOST_KEY]: host, src: '/iframe.html' });
    });
    this.element.setAttribute('sandbox', SANDBOX);
    Object.assign(this.element.style, { position: 'fixed', top: '0', left: '0', border: '0' });
    // The page is still laid out, focused and given its frames. Only its pixels are not drawn.
    if (isUnseen) this.element.style.opacity = '0';
    this.setSize(DEFAULT_SIZE);
    document.body.append(this.element);
  }

  /** Does a step on the page. It rejects if that takes too long, or if the page is left. */
  async use<Result>(what: string, limit: number, step: (page: TestPage) => Promise<Result>) {
    await this.tools.watchdog(limit);
    this.stage = '';
    let timer: ReturnType<typeof setTimeout> | undefined;
    const interrupted = new Promise<never>((_resolve, reject) => {
      this.interrupt = reject;
      const giveUp = () => {
        const where = this.stage && ` It was in ${this.stage}.`;
        reject(new Error(`${what} did not end within ${limit} ms.${where}`));
      };
      if (limit) timer = setTimeout(giveUp, limit);
    });
    try {
      this.element.contentWindow?.focus();
      return await Promise.race([this.connected.then(step), interrupted]);
    } catch (error) {
      this.isBroken = true;
      throw error;
    } finally {
      clearTimeout(timer);
      this.interrupt = undefined;
    }
  }

  remove(): void {
    this.element.remove();
  }

  private setSize({ width, height }: Size): void {
    Object.assign(this.element.style, { width: `${width}px`, height: `${height}px` });
  }

  private async resize(size: Size): Promise<void> {
    this.setSize(size);
    if (size.width > innerWidth || size.height > innerHeight)
      await this.tools.viewport(
        Math.max(size.width, innerWidth),
        Math.max(size.height, innerHeight),
      );
  }
}
