import * as React from 'react';
import { flushSync } from 'react-dom';
import { createEventWrappers } from '../../stories/create-event-wrappers.ts';
import type { EventWrappers } from '../../stories/framework-runtime.ts';
import { withoutAct } from './without-act.ts';

/** The project's bundler fills this in. */
declare const process: { env: { NODE_ENV?: string } };

const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };

/** Runs `work`, and then every render that it caused. */
function flush(work: () => void): void {
  // React has `act` only in development, and before 18.3 under another name.
  const { act, unstable_act } = { ...React } as Record<string, unknown>;
  const reactAct = process.env.NODE_ENV !== 'production' && (act ?? unstable_act);
  if (typeof reactAct !== 'function') {
    flushSync(work);
    return;
  }
  const before = scope.IS_REACT_ACT_ENVIRONMENT;
  scope.IS_REACT_ACT_ENVIRONMENT = true;
  try {
    reactAct(work);
  } finally {
    scope.IS_REACT_ACT_ENVIRONMENT = before;
  }
}

const { eventWrapper, asyncWrapper } = createEventWrappers(flush);

export const eventWrappers: EventWrappers = {
  eventWrapper,
  asyncWrapper: (work) => withoutAct(() => asyncWrapper(work)),
};
