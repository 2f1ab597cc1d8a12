import type { ChildProcess } from 'node:child_process';
import { runChild } from '../../../../server/system/run-child.ts';
import { START_ENV } from '../../../../server/system/start-env.ts';
import { UserError } from '../../../../server/system/user-error.ts';
import {
  type FileReport,
  MESSAGE_KEY,
  type ResidentMessage,
  type ResidentOptions,
  type RunRequest,
  readMessage,
} from './messages.ts';

/** A child process with Vitest and its browser. It ends when this one does, however that happens. */
export class ResidentProcess {
  /** Resolves once it can run tests, and rejects with the cause if it cannot. */
  readonly started: Promise<void>;
  private readonly stopper = new AbortController();
  private readonly exited: Promise<void>;
  private child: ChildProcess | undefined;
  private waiter: { resolve(): void; reject(error: unknown): void } | undefined;
  private onReport: ((report: FileReport) => void) | undefined;

  constructor(cwd: string, options: ResidentOptions) {
    this.started = this.waitForIdle();
    this.exited = runChild('hosts/vitest/node/resident/main', options, {
      cwd,
      env: START_ENV,
      job: 'the test run',
      signal: this.stopper.signal,
      onStart: (child) => {
        this.child = child.on('message', (sent) => this.receive(readMessage(sent)));
      },
    }).then(
      () => {},
      (error) => this.waiter?.reject(error),
    );
  }

  get isUsable(): boolean {
    return !!this.child?.connected;
  }

  /** One call must end before the next starts. */
  run(request: RunRequest, onReport: (report: FileReport) => void): Promise<void> {
    if (!this.isUsable) return Promise.reject(new UserError('the test run ended early.'));
    this.onReport = onReport;
    this.child?.send({ [MESSAGE_KEY]: request });
    return this.waitForIdle();
  }

  /** Resolves once the process has gone. A run that it was doing rejects. */
  end(): Promise<void> {
    this.stopper.abort();
    return this.exited;
  }

  private waitForIdle(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiter = { resolve, reject };
    });
  }

  private receive(message: ResidentMessage | undefined): void {
    if (!message || this.stopper.signal.aborted) return;
    if ('report' in message) {
      this.onReport?.(message.report);
      return;
    }
    const { fault, isSpent } = message.idle;
    if (isSpent) void this.end();
    if (fault) this.waiter?.reject(new UserError(fault));
    else this.waiter?.resolve();
  }
}
