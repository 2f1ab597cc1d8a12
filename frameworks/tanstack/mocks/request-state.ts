import { getSharedState } from '../../../addons/api/shared-state.ts';

const createRequestState = () => ({
  request: new Request('http://localhost/'),
  response: { status: 200, statusText: '', headers: new Headers() },
  cookies: new Map<string, string>(),
  session: {} as Record<string, unknown>,
});

/** @internal */
declare module '../../../addons/api/shared-state.ts' {
  interface SharedStates {
    'tanstack-request': { state?: ReturnType<typeof createRequestState> };
  }
}

const getHolder = () => getSharedState('tanstack-request', () => ({}));

/** The request that Start's server functions pretend to serve. */
export function getRequestState() {
  const holder = getHolder();
  holder.state ??= createRequestState();
  return holder.state;
}

export function resetRequest(): void {
  getHolder().state = undefined;
}
