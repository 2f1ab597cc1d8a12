import type { Outcome, TestEntry, TestFile } from '../protocol.ts';
import { type FrameTools, StoryFrame } from './story-frame.ts';

/** The first file also waits for Vite to bundle the project's packages. */
const LEAST_LOAD_MS = 120_000;

/** An error that came outside the run of the story that caused it. */
export interface Stray {
  error: Error;
  /** That story, where it is known. */
  entry?: TestEntry;
}

type Result = Outcome & { actions?: string[] };

/** Runs stories in as few pages as it can, while none of them answers for another's error. */
export class StoryRunner {
  private readonly tools: FrameTools;
  private readonly limit: number;
  private readonly entries = new Map<string | undefined, TestEntry>();
  private readonly loadErrors = new WeakMap<TestFile, Error>();
  private strays: Stray[] = [];
  private frame: StoryFrame | undefined;
  private loaded: TestFile | undefined;

  /** @param limit The milliseconds that a story may take. 0 is no limit. */
  constructor(tools: Omit<FrameTools, 'onStrayError'>, limit: number) {
    this.limit = limit;
    this.tools = {
      ...tools,
      onStrayError: (error, id) => this.strays.push({ error, entry: this.entries.get(id) }),
    };
  }

  async run(file: TestFile, entry: TestEntry): Promise<Result> {
    this.entries.set(entry.id, entry);
    if (this.frame?.isBroken) this.removeFrame();
    const used = this.frame?.isUsed ? this.frame : undefined;
    const [uncaughtCount, strayCount] = [used?.uncaughtCount, this.strays.length];
    const first = await this.runOnce(file, entry);
    const isInDoubt = first.error || this.strays.length > strayCount;
    if (!used || used.uncaughtCount === uncaughtCount || !isInDoubt) return first;

    // An earlier story may have left a listener or a timer behind. Only a new page can tell.
    this.removeFrame();
    const alone = await this.runOnce(file, entry);
    const isOwn = ({ error }: Stray) => alone.error?.message.includes(error.message);
    this.strays = this.strays.filter((stray, index) => index < strayCount || !isOwn(stray));
    if (first.error && !alone.error) this.strays.push({ error: first.error });
    return alone;
  }

  takeStrays(): Stray[] {
    return this.strays.splice(0);
  }

  removeFrame(): void {
    this.frame?.remove();
    this.frame = undefined;
    this.loaded = undefined;
  }

  private async runOnce(file: TestFile, entry: TestEntry): Promise<Result> {
    const error = this.loadErrors.get(file) ?? (await this.load(file));
    const { frame } = this;
    if (error || !frame) return { error };
    const outcome: Outcome = await frame
      .use('The story', this.limit, (page) => page.run(entry))
      .catch((error) => ({ error }));
    frame.isUsed = true;
    const actions = outcome.error && frame.page?.listActions();
    // Its timers may go on to block the page again.
    // And an error that nothing caught may have stopped a library's loop, which the next story needs.
    if (frame.isBroken || (outcome.error && frame.uncaughtCount)) this.removeFrame();
    return { ...outcome, actions };
  }

  /** Resolves with the reason, if the file cannot be loaded. */
  private async load(file: TestFile): Promise<Error | undefined> {
    if (this.loaded === file) return undefined;
    this.frame ??= new StoryFrame(this.tools, await this.tools.prepareTab());
    this.loaded = file;
    const limit = this.limit && Math.max(this.limit, LEAST_LOAD_MS);
    const error: Error | undefined = await this.frame
      .use('Loading the file', limit, (page) => page.load(file))
      .catch((error) => error);
    if (!error) return undefined;
    this.loadErrors.set(file, error);
    // A browser never tries a failed import again.
    this.removeFrame();
    return error;
  }
}
