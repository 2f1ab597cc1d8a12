import { createSpy } from '../../../stories/framework-spies.ts';

// What a server's entry file imports from Start. They let it load, and serve nothing.

const respond = async () => new Response('A story has no server.', { status: 501 });
const passOn = <Value>(value: Value): Value => value;

export const HEADERS: Record<string, string> = {};
export const VIRTUAL_MODULES: Record<string, string> = {};
export const StartServer = (): null => null;
export const fetch = respond;
export const createServerEntry = passOn;
export const createStartHandler = createSpy('createStartHandler', () => respond);
export const createRequestHandler = createSpy('createRequestHandler', () => respond);
export const requestHandler = createSpy('requestHandler', passOn);
export const defineHandlerCallback = createSpy('defineHandlerCallback', passOn);
export const handleStartError = createSpy('handleStartError', (error: unknown) =>
  error instanceof Response ? error : new Response(null, { status: 500 }),
);
export const defaultStreamHandler = createSpy('defaultStreamHandler', respond);
export const defaultRenderHandler = createSpy('defaultRenderHandler', respond);
export const attachRouterServerSsrUtils = createSpy('attachRouterServerSsrUtils');
export const transformReadableStreamWithRouter = createSpy('transformReadableStreamWithRouter');
export const transformPipeableStreamWithRouter = createSpy('transformPipeableStreamWithRouter');
export const getStartContext = createSpy<() => unknown>('getStartContext');
export const getGlobalStartContext = createSpy<() => unknown>('getGlobalStartContext');
export const runWithStartContext = async <Result>(_context: unknown, run: () => Result) => run();
