import { isObject, readField } from '../../../addons/api/read-field.ts';
import { canOpenInEditor } from '../../../addons/api/source/dev-server.ts';
import {
  COMMAND,
  type Command,
  NEXT_RUN,
  type NextRun,
  type PlayCall,
} from '../../../addons/play/protocol.ts';
import { listen } from '../../../channel/listen.ts';
import type { ChannelLike } from '../../../channel/types.ts';
import { getOwner } from '../../verdict/owner.ts';
import { type Call, type CallRunner, getActive } from './active-log.ts';
import { CallList, type Entry } from './call-list.ts';
import { getElements, printCall, toElements } from './describe-call.ts';
import { heldValues } from './held-promise.ts';
import { HIDDEN, Passwords } from './passwords.ts';
import { openCall, pointAtCall } from './show-call.ts';
import { Stepper } from './stepper.ts';
import { watchQueries, watchUser } from './watch-calls.ts';

export interface CallLogOptions {
  channel: ChannelLike;
  storyId: string;
  canvasElement: unknown;
  /** Where among the steps a call that starts now belongs. */
  getPlace(): Pick<PlayCall, 'parent' | 'stepsBefore'>;
}

/** One run of the function that `waitFor` was given. */
interface Attempt {
  entry: Entry;
  /** Whether it has only just returned its promise, so that a call which starts now is beside it. */
  isAside: boolean;
}

/** The requests for a pause that a run has taken. The channel keeps the last one. */
const taken = new WeakSet<NextRun>();

/** The frames that listing adds to a stack. Chromium keeps ten, and the story's own line would be lost. */
const OWN_FRAMES = 3;

function changeStackLimit(by: number): void {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (typeof limit === 'number') Reflect.set(Error, 'stackTraceLimit', limit + by);
}

/** Whether a call's result is one that nobody uses, so that a promise can take its place. */
const isSpare = ({ kind, path }: Call, result: unknown) =>
  kind === 'assertion' ? /^to[A-Z]/.test(path.at(-1) ?? '') : kind === 'input' && result === true;

/** Lists the calls of one mount's `play` for the panel, and holds them as the panel asks. */
export class CallLog implements CallRunner {
  private readonly options: CallLogOptions;
  private readonly aborter = new AbortController();
  private readonly passwords = new Passwords(this.aborter.signal);
  private readonly stepper = new Stepper(() => this.list.send());
  private readonly list: CallList;
  private readonly attempts = new Set<Attempt>();
  /** The calls whose promise is pending. Some have a time limit, so there is no pause meanwhile. */
  private readonly pending = new Set<Entry>();
  private readonly stopListening: () => void;
  private isInCall = false;
  private canPause = true;
  private failedCall: number | undefined;
  private unmark: (() => void) | undefined;

  constructor(options: CallLogOptions) {
    const { channel, storyId } = options;
    this.options = options;
    this.list = new CallList(channel, () => {
      const { pause } = this.stepper;
      const isPausing = !pause && this.stepper.wants(this.list.count);
      return { storyId, pause, isPausing, failedCall: this.failedCall };
    });
    this.stopListening = listen(channel, { [COMMAND]: (command) => this.obey(command) });
    const request: NextRun | undefined = channel.last(NEXT_RUN)?.[0];
    if (request?.storyId !== storyId || taken.has(request)) return;
    taken.add(request);
    this.stepper.resume(request.until);
  }

  get pausedMilliseconds(): number {
    return this.stepper.milliseconds;
  }

  /** The test package's fields of a story's context, with their calls listed. */
  watchFields(fields: object): object {
    const [canvas, user] = [readField(fields, 'canvas'), readField(fields, 'userEvent')];
    if (!isObject(canvas) || !isObject(user)) return fields;
    return { ...fields, canvas: watchQueries(canvas, 'canvas'), userEvent: watchUser(user) };
  }

  hidePasswords(text: string): string {
    return this.passwords.hide(text);
  }

  start(): void {
    if (!getActive().log) changeStackLimit(OWN_FRAMES);
    getActive().log = this;
    this.canPause = true;
    this.failedCall = undefined;
    this.list.send();
  }

  /** `play` is over, so nothing is left to hold. What it did not await is still listed. */
  stopPausing(): void {
    if (!this.canPause) return;
    this.canPause = false;
    if (getActive().log === this) this.stepper.resume();
  }

  /** @param failure What failed the run. An error that was not handled is its `cause`. */
  end(failure?: { error: unknown }): void {
    this.stopPausing();
    this.deactivate();
    if (failure) {
      const { error } = failure;
      this.failedCall =
        this.list.findThrower(error) ??
        (error instanceof Error ? this.list.findThrower(error.cause) : undefined);
    }
    this.list.send();
  }

  close(): void {
    this.deactivate();
    this.canPause = false;
    this.stopListening();
    this.aborter.abort();
    this.unmark?.();
    this.list.clear();
    this.stepper.abandon();
  }

  run(call: Call): unknown {
    const attempt = [...this.attempts].findLast(({ isAside }) => !isAside);
    if (attempt) return this.runInAttempt(call, attempt.entry);
    if (this.isInCall || getOwner()?.isLeft) return Reflect.apply(call.fn, call.self, call.args);

    const { stepper } = this;
    if (!call.canWait) stepper.releaseUnawaited();
    const entry = this.list.add(
      {
        ...this.options.getPlace(),
        code: this.print(call),
        isQuery: call.kind === 'query',
        status: 'waiting',
      },
      getElements(call),
    );
    if (canOpenInEditor()) entry.origin = new Error();
    const { id } = entry.row;
    const mayHold = () => this.canPause && !this.pending.size && stepper.wants(id);
    if (call.canWait && mayHold())
      return stepper.hold({ call: id, side: 'before' }, () => this.make(call, entry));
    const value = this.make(call, entry);
    if (!isSpare(call, value) || !mayHold()) return value;
    const held = stepper.hold({ call: id, side: 'after' }, () => value);
    heldValues.set(held, value);
    return held;
  }

  private print(call: Call, isPassword = this.passwords.check(call) !== 'no'): PlayCall['code'] {
    const { hide } = this.passwords;
    return printCall(call, this.options.canvasElement, hide, isPassword ? () => HIDDEN : hide);
  }

  private make(call: Call, entry: Entry): unknown {
    const { passwords, list } = this;
    const { edits } = passwords;
    const doubt = passwords.check(call) === 'maybe' && this.print(call, false);
    const end = (status: PlayCall['status']) => {
      this.pending.delete(entry);
      for (const each of this.attempts) if (each.entry === entry) this.attempts.delete(each);
      passwords.noteEnd();
      if (call.kind === 'input' && passwords.edits > edits)
        list.change(entry, { code: this.print(call, true) });
      else if (doubt && status === 'passed') list.change(entry, { code: doubt });
      list.change(entry, { status });
    };
    const pass = (value: unknown) => {
      if (call.kind === 'query') entry.elements = toElements(value);
      end('passed');
      return value;
    };
    const fail = (error: unknown) => {
      entry.error = error;
      end('failed');
      throw error;
    };

    const [first, ...rest] = call.args;
    const isRetried = call.kind === 'wait' && typeof first === 'function';
    const args = isRetried ? [() => this.attempt(entry, () => first()), ...rest] : call.args;
    let result: unknown;
    this.isInCall = true;
    try {
      result = Reflect.apply(call.fn, call.self, args);
    } catch (error) {
      fail(error);
    } finally {
      this.isInCall = false;
    }
    if (!(result instanceof Promise)) return pass(result);
    this.pending.add(entry);
    list.change(entry, { status: 'running' });
    // A new promise, so that a failure which nothing awaits is still unhandled.
    return result.then(pass, fail);
  }

  /** Runs the function of a `waitFor`, whose calls get no rows of their own. */
  private attempt(entry: Entry, check: () => unknown): unknown {
    const attempt = { entry, isAside: false };
    const end = () => void this.attempts.delete(attempt);
    this.attempts.add(attempt);
    this.list.change(entry, { tries: (entry.row.tries ?? 0) + 1 });
    // Queued first, so that it comes before the function's own code goes on.
    queueMicrotask(() => {
      attempt.isAside = false;
    });
    let result: unknown;
    try {
      result = check();
      return result;
    } finally {
      attempt.isAside = true;
      if (result instanceof Promise) result.then(end, end);
      else end();
    }
  }

  /** The row of a `waitFor` shows the last call that it made. */
  private runInAttempt(call: Call, entry: Entry): unknown {
    const [lead, name] = entry.row.code;
    this.list.change(entry, { code: [lead, name, `(() => ${this.print(call).join('')})`] });
    entry.elements = getElements(call);
    const result = Reflect.apply(call.fn, call.self, call.args);
    if (call.kind === 'query') entry.elements = toElements(result);
    return result;
  }

  private obey(command: Command): void {
    const { list, stepper } = this;
    if (command.type === 'open') void openCall(list, command.call);
    else if (command.type === 'point') {
      this.unmark?.();
      this.unmark = pointAtCall(this.options.channel, list, command.call);
    } else if (this.canPause) {
      if (command.type === 'pause') stepper.interrupt();
      else stepper.resume(command.until);
      list.send();
    }
  }

  private deactivate(): void {
    if (getActive().log !== this) return;
    getActive().log = undefined;
    changeStackLimit(-OWN_FRAMES);
  }
}
