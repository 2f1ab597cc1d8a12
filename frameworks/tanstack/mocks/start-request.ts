import { createSpy } from '../../../stories/framework-spies.ts';
import { getRequestState as getState } from './request-state.ts';

// Spies for the functions of `@tanstack/react-start/server` that read a request or write a response.

const getUrl = () => new URL(getState().request.url);
const getHeaders = () => getState().response.headers;

export const getRequest = createSpy('getRequest', () => getState().request);
export const getRequestUrl = createSpy('getRequestUrl', getUrl);
export const getRequestHost = createSpy('getRequestHost', () => getUrl().host);
export const getRequestProtocol = createSpy('getRequestProtocol', () => 'http');
export const getRequestIP = createSpy<() => string | undefined>('getRequestIP');
export const getRequestHeaders = createSpy('getRequestHeaders', () => getState().request.headers);
export const getRequestHeader = createSpy(
  'getRequestHeader',
  (name: string) => getState().request.headers.get(name) ?? undefined,
);
export const getValidatedQuery = createSpy('getValidatedQuery', async () => ({}));

export const getResponse = createSpy('getResponse', () => getState().response);
export const getResponseStatus = createSpy('getResponseStatus', () => getState().response.status);
export const setResponseStatus = createSpy('setResponseStatus', (status = 200, statusText = '') => {
  Object.assign(getState().response, { status, statusText });
});
export const getResponseHeaders = createSpy('getResponseHeaders', getHeaders);
export const getResponseHeader = createSpy(
  'getResponseHeader',
  (name: string) => getHeaders().get(name) ?? undefined,
);
export const setResponseHeader = createSpy(
  'setResponseHeader',
  (name: string, value: string | string[]) => getHeaders().set(name, [value].flat().join(', ')),
);
export const appendResponseHeader = createSpy(
  'appendResponseHeader',
  (name: string, value: string | string[]) => {
    for (const each of [value].flat()) getHeaders().append(name, each);
  },
);
export const setResponseHeaders = createSpy('setResponseHeaders', (headers: HeadersInit) =>
  new Headers(headers).forEach((value, name) => void getHeaders().set(name, value)),
);
export const removeResponseHeader = createSpy('removeResponseHeader', (name: string) =>
  getHeaders().delete(name),
);
export const clearResponseHeaders = createSpy('clearResponseHeaders', (names?: string[]) => {
  for (const name of names ?? [...getHeaders().keys()]) getHeaders().delete(name);
});

export const getCookies = createSpy('getCookies', () => Object.fromEntries(getState().cookies));
export const getCookie = createSpy('getCookie', (name: string) => getState().cookies.get(name));
export const setCookie = createSpy(
  'setCookie',
  (name: string, value: string, _options?: object) => {
    getState().cookies.set(name, value);
  },
);
export const deleteCookie = createSpy('deleteCookie', (name: string, _options?: object) => {
  getState().cookies.delete(name);
});
export const clearCookieStore = (): void => getState().cookies.clear();

type SessionData = Record<string, unknown>;
type SessionChange = SessionData | ((data: SessionData) => SessionData | undefined);

const session = {
  id: 'story',
  get data() {
    return getState().session;
  },
  async update(change: SessionChange) {
    Object.assign(session.data, typeof change === 'function' ? change(session.data) : change);
    return session;
  },
  async clear() {
    getState().session = {};
    return session;
  },
};

export const useSession = createSpy('useSession', async (_config?: object) => session);
export const getSession = createSpy('getSession', async (_config?: object) => session);
export const updateSession = createSpy('updateSession', (_config: object, change: SessionChange) =>
  session.update(change),
);
export const clearSession = createSpy('clearSession', async (_config?: object) => {
  await session.clear();
});
export const sealSession = createSpy('sealSession', async () => JSON.stringify(session.data));
export const unsealSession = createSpy('unsealSession', async (_config: object, sealed: string) =>
  JSON.parse(sealed),
);
