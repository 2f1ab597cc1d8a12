import type { ViteDevServer } from 'vite';
import { UserError } from '../../../../../server/system/user-error.ts';

export class RestartError extends UserError {
  constructor() {
    super(
      'the workbench restarts, because its configuration changed. Call again in a few seconds.',
    );
  }
}

/** Lets a server's calls end with an answer before a restart cuts their connections. */
class RestartNotice {
  /** Why the configuration on disk is not the one in use. */
  fault: string | undefined;
  private controller = new AbortController();

  begin(): void {
    this.controller.abort(new RestartError());
  }

  /** The new configuration did not load, so this server goes on. */
  cancel(fault: string): void {
    this.fault = fault;
    this.controller = new AbortController();
  }

  /** Rejects as soon as a restart begins or `given` aborts, and tells the work to stop. */
  guard<Result>(work: (signal: AbortSignal) => Promise<Result>, given?: AbortSignal) {
    const signal = AbortSignal.any([this.controller.signal, ...(given ? [given] : [])]);
    return new Promise<Result>((resolve, reject) => {
      signal.throwIfAborted();
      const stop = () => reject(signal.reason);
      signal.addEventListener('abort', stop);
      work(signal)
        .then(resolve, reject)
        .finally(() => signal.removeEventListener('abort', stop));
    });
  }
}

/** By the server's config, since Vite hands its plugins more than one object for a server. */
const notices = new WeakMap<object, RestartNotice>();

export function getRestartNotice({ config }: ViteDevServer): RestartNotice {
  const notice = notices.get(config) ?? new RestartNotice();
  notices.set(config, notice);
  return notice;
}
