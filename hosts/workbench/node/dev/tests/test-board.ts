import type { Problem } from '../../../../../stories/protocol/catalog.ts';
import type {
  StoryTest,
  TestResult,
  TestsChange,
  TestsState,
} from '../../../../../stories/protocol/test-results.ts';

/** Changes that come within this time reach the pages as one. */
const BATCH_MS = 100;

interface Kept {
  result: TestResult;
  /** The story's file, as an `importPath`. */
  path: string;
  /** When its run began. */
  since: number;
}

type Flags = Pick<TestsState, 'phase' | 'isWatching' | 'fault'>;

/** The latest result of each story, as the pages are to show it. Times are from `performance.now`. */
export class TestBoard {
  private readonly send: (change: TestsChange) => void;
  private readonly kept = new Map<string, Kept>();
  private readonly problems = new Map<string, Problem[]>();
  /** When an edit last reached each story file. */
  private readonly reachedAt = new Map<string, number>();
  private readonly changed = new Set<string>();
  private flags: Flags = { phase: 'idle', isWatching: false };
  private due = new Set<string>();
  private asked = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(send: (change: TestsChange) => void) {
    this.send = send;
  }

  get isWatching(): boolean {
    return this.flags.isWatching;
  }

  /** The state with these stories. @default all that are known */
  describe(ids: Iterable<string> = [...this.kept.keys(), ...this.due]): TestsChange {
    return {
      ...this.flags,
      total: this.asked.size,
      due: this.due.size,
      problems: [...this.problems.values()].flat(),
      stories: Object.fromEntries([...ids].map((id) => [id, this.describeStory(id)])),
    };
  }

  set(flags: Partial<Flags>): void {
    this.flags = { ...this.flags, ...flags };
    if (flags.phase === 'idle') this.asked = new Set();
    this.touch([]);
  }

  /** Says which stories wait for a result. */
  setDue(due: Set<string>): void {
    const before = this.due;
    this.due = due;
    for (const id of due) this.asked.add(id);
    this.touch([...before, ...due].filter((id) => before.has(id) !== due.has(id)));
  }

  /** Takes results of one story file, from a run that began at `since`. */
  record(path: string, since: number, results: TestResult[], problems: Problem[]): void {
    for (const result of results) this.kept.set(result.storyId, { result, path, since });
    this.problems.set(path, problems);
    this.touch(results.map(({ storyId }) => storyId));
  }

  /** Notes that an edit has reached these story files. */
  outdate(paths: Iterable<string>, time: number): void {
    const reached = new Set(paths);
    for (const path of reached) {
      this.reachedAt.set(path, Math.max(time, this.getReachedAt(path)));
      this.problems.delete(path);
    }
    this.touch([...this.kept].flatMap(([id, { path }]) => (reached.has(path) ? id : [])));
  }

  listStale(): string[] {
    return [...this.kept.keys()].filter((id) => this.describeStory(id).isStale);
  }

  /** Forgets the stories that have gone or moved to another file, and the files that have gone. */
  prune(findPath: (id: string) => string | undefined, paths: Set<string>): void {
    const gone = [...this.kept].flatMap(([id, { path }]) => (findPath(id) === path ? [] : id));
    for (const id of gone) this.kept.delete(id);
    for (const path of this.problems.keys()) if (!paths.has(path)) this.problems.delete(path);
    this.touch(gone);
  }

  private getReachedAt(path: string): number {
    return this.reachedAt.get(path) ?? 0;
  }

  private describeStory(id: string): StoryTest {
    const kept = this.kept.get(id);
    return {
      result: kept?.result,
      isStale: (kept && this.getReachedAt(kept.path) > kept.since) || undefined,
      isDue: this.due.has(id) || undefined,
    };
  }

  private touch(ids: string[]): void {
    for (const id of ids) this.changed.add(id);
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.send(this.describe(this.changed));
      this.changed.clear();
    }, BATCH_MS);
  }
}
