import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ViteDevServer } from 'vite';
import type { IndexResult } from '../../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../../server/project/read-project.ts';
import { toImportPath, toPosix, toRealPath } from '../../../../../server/system/paths.ts';
import { UserError } from '../../../../../server/system/user-error.ts';
import { TESTS_CHANGED, type TestRun } from '../../../../../stories/protocol/test-results.ts';
import { EditReach, type FileEdit } from './edit-reach.ts';
import { listStoryFiles, planRun, selectFiles, selectStories, type Wanted } from './plan-run.ts';
import { RunRecord } from './run-record.ts';
import { TestBoard } from './test-board.ts';
import { WarmVitest } from './warm-vitest.ts';

/** Long enough for "save all", and for a formatter that runs on save. */
const SETTLE_MS = 150;
/** For the watcher to tell of a file that was saved just before a run was asked for. */
const WATCHER_MS = 60;
/** Vitest and its browser hold hundreds of megabytes. */
const IDLE_MS = 5 * 60_000;
/** Vite 5 writes this beside a config as it loads that, also for our own run. */
const CONFIG_COPY = /\.timestamp-[\w-]+\.mjs$/;

interface Job extends Wanted {
  /** Those of its stories that have no result yet. */
  due: Set<string>;
  stopper: AbortController;
  /** The files that were edited since it began, each with the time. Until then there is none. */
  edits?: Map<string, number>;
}

/** The tests of one dev server: its runs take turns, and edits outdate their results. */
export class TestSession {
  private readonly project: Project;
  private readonly getIndex: () => Promise<IndexResult>;
  private readonly board: TestBoard;
  private readonly reach: EditReach;
  private readonly vitest: WarmVitest;
  private readonly jobs = new Set<Job>();
  private turn: Promise<unknown> = Promise.resolve();
  private edits: (FileEdit & { time: number })[] = [];
  private settleTimer: NodeJS.Timeout | undefined;
  private idleTimer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(server: ViteDevServer, project: Project, getIndex: () => Promise<IndexResult>) {
    this.project = project;
    this.getIndex = getIndex;
    this.board = new TestBoard((change) => server.ws.send(TESTS_CHANGED, change));
    this.reach = new EditReach(server, project);
    this.vitest = new WarmVitest(server, project);
    server.ws.on(TESTS_CHANGED, (_data, client) =>
      client.send(TESTS_CHANGED, this.board.describe()),
    );
    server.watcher.on('all', (event, path) => {
      if (event === 'add' || event === 'change' || event === 'unlink')
        this.noteEdit({ file: toRealPath(toPosix(path)), isAddOrRemove: event !== 'change' });
    });
  }

  async run(storyIds: string[] | undefined, signal?: AbortSignal): Promise<TestRun> {
    return this.enqueue(await this.select(storyIds), signal);
  }

  /** As `run`, but it resolves once the run has its place. The pages hear of the rest. */
  async start(storyIds: string[] | undefined): Promise<void> {
    this.offer(await this.select(storyIds));
  }

  stop(): void {
    for (const { stopper } of this.jobs) stopper.abort(new UserError('the test run was stopped.'));
  }

  watch(isWatching: boolean): void {
    this.board.set({ isWatching });
    // Even with nothing to run, this starts Vitest, and so tells at once what is missing.
    if (isWatching) this.offer({ ids: new Set(this.board.listStale()), files: [] });
    else this.rest();
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.settleTimer);
    this.stop();
    void this.vitest.end();
  }

  private async select(storyIds: string[] | undefined): Promise<Wanted> {
    await sleep(WATCHER_MS);
    const index = await this.getIndex();
    return storyIds
      ? selectStories(index, storyIds)
      : selectFiles(this.project.root, index, listStoryFiles(index));
  }

  /** Runs these, unless a run that has not begun has them all. */
  private offer({ ids, files }: Wanted): void {
    const waiting = [...this.jobs].filter(
      ({ edits, stopper }) => !edits && !stopper.signal.aborted,
    );
    const isPlanned =
      waiting.length > 0 &&
      [...ids].every((id) => waiting.some((job) => job.ids.has(id))) &&
      files.every((file) => waiting.some((job) => job.files.includes(file)));
    // The board has the cause of a failure.
    if (!isPlanned) this.enqueue({ ids, files }).catch(() => {});
  }

  private enqueue(wanted: Wanted, given?: AbortSignal): Promise<TestRun> {
    given?.throwIfAborted();
    if (this.isClosed)
      return Promise.reject(new UserError('the dev server has restarted. Try again.'));
    const job: Job = { ...wanted, due: new Set(wanted.ids), stopper: new AbortController() };
    const { signal } = job.stopper;
    const abort = () => job.stopper.abort(given?.reason);
    given?.addEventListener('abort', abort, { once: true });
    if (!this.jobs.size) this.board.set({ phase: 'running', fault: undefined });
    this.jobs.add(job);
    this.showDue();
    const done = this.turn.then(() => this.perform(job));
    this.turn = done.catch(({ message }) => signal.aborted || this.board.set({ fault: message }));
    const stopped = new Promise<never>((_resolve, reject) => {
      signal.addEventListener('abort', () => {
        // Only the end of the process stops a story that hangs.
        if (job.edits && this.jobs.has(job)) void this.vitest.end();
        reject(signal.reason);
      });
    });
    return Promise.race([done, stopped]).finally(() => {
      given?.removeEventListener('abort', abort);
      this.jobs.delete(job);
      this.showDue();
      if (!this.jobs.size) this.board.set({ phase: 'idle' });
      this.rest();
    });
  }

  private async perform(job: Job): Promise<TestRun> {
    const { root } = this.project;
    const { signal } = job.stopper;
    signal.throwIfAborted();
    const since = performance.now();
    const edits = new Map<string, number>();
    job.edits = edits;
    const index = await this.getIndex();
    const storyFiles = listStoryFiles(index);
    const needs = [...storyFiles, ...(await this.reach.listPackages(storyFiles))];
    signal.throwIfAborted();
    const child = await this.vitest.get(needs, signal, () => this.board.set({ phase: 'starting' }));
    const request = planRun(root, index, job);
    const record = new RunRecord(Object.values(request.index.entries));
    const take = (path: string, run: TestRun) => {
      const news = record.add(path, run);
      this.board.record(path, since, news, run.problems);
      for (const { storyId } of news) job.due.delete(storyId);
      this.showDue();
    };
    this.board.set({ fault: undefined });
    if (!request.files.length) return record.toRun();
    await child.run(request, ({ file, inputs, ...run }) => {
      const path = toImportPath(root, file);
      this.reach.addLoaded(file, inputs, !record.has(path));
      for (const [edited, time] of edits)
        if (this.reach.hasLoaded(file, edited)) this.board.outdate([path], time);
      this.board.set({ phase: 'running' });
      take(path, run);
    });
    for (const path of request.files.map((file) => toImportPath(root, file)))
      take(path, record.failRest(path));
    return record.toRun();
  }

  private showDue(): void {
    this.board.setDue(new Set([...this.jobs].flatMap(({ due }) => [...due])));
  }

  /** Ends Vitest after a while, unless it is needed by then. */
  private rest(): void {
    clearTimeout(this.idleTimer);
    const end = () => this.jobs.size || this.board.isWatching || this.vitest.end();
    this.idleTimer = setTimeout(end, IDLE_MS).unref();
  }

  private noteEdit(edit: FileEdit): void {
    if (this.isClosed || CONFIG_COPY.test(edit.file)) return;
    const time = performance.now();
    this.reach.note(edit);
    if (this.reach.isSetting(edit.file)) this.vitest.retire();
    for (const job of this.jobs) job.edits?.set(edit.file, time);
    // Not put off by further edits, or a log that never rests would keep old results green.
    if (!this.edits.length)
      this.settleTimer = setTimeout(() => {
        this.followEdits().catch(({ message }) => this.board.set({ fault: message }));
      }, SETTLE_MS);
    this.edits.push({ ...edit, time });
  }

  private async followEdits(): Promise<void> {
    const { root } = this.project;
    const all = this.edits.splice(0);
    // An editor's temporary file has come and gone by now.
    const isFleeting = ({ file }: FileEdit) =>
      !existsSync(file) && all.filter((it) => it.file === file && it.isAddOrRemove).length > 1;
    const edits = all.filter((edit) => !isFleeting(edit));
    const index = await this.getIndex();
    const storyFiles = listStoryFiles(index);
    const toPath = (file: string) => toImportPath(root, file);
    this.board.prune((id) => index.index.entries[id]?.importPath, new Set(storyFiles.map(toPath)));
    const reached = await this.reach.select(storyFiles, edits);
    if (!reached.length) return;
    this.board.outdate(reached.map(toPath), Math.max(...edits.map(({ time }) => time)));
    if (this.board.isWatching) this.offer(selectFiles(root, index, reached));
  }
}
