import type { SourceCalls } from './types.ts';

/** The key of the global that leads to the dev server. */
export const DEV_SERVER_KEY = 'previewkit.devServer';

/** The window's event after a hot update, which may have moved any line. */
export const SOURCE_CHANGED = 'previewkit:source-changed';

type Input<Name extends keyof SourceCalls> = Parameters<SourceCalls[Name]>[0];
type Answer<Name extends keyof SourceCalls> = Promise<ReturnType<SourceCalls[Name]>>;

export type SourceAnswers = { [Name in keyof SourceCalls]: (input: Input<Name>) => Answer<Name> };

/** The path of the server's calls. For a server without our plugin, code that answers in the page. */
type DevServer = string | (() => Promise<SourceAnswers>);

const getDevServer = (): DevServer | undefined =>
  Reflect.get(globalThis, Symbol.for(DEV_SERVER_KEY));

export function setDevServer(server: DevServer): void {
  Reflect.set(globalThis, Symbol.for(DEV_SERVER_KEY), server);
}

/** Whether the page came from a dev server, which knows its source and can start an editor. */
export const canOpenInEditor = (): boolean => !!getDevServer();

/** It rejects with the server's reason. */
export async function callDevServer<Name extends keyof SourceCalls>(
  name: Name,
  input: Input<Name>,
): Answer<Name> {
  const server = getDevServer();
  if (typeof server === 'function') return (await server())[name](input);
  const response = await fetch(`${server}${name}`, {
    method: 'POST',
    body: JSON.stringify(input),
  }).catch(() => Promise.reject(new Error('The dev server does not answer. Is it running?')));
  if (!response.ok) throw new Error(await response.text());
  return response.json() as Answer<Name>;
}
