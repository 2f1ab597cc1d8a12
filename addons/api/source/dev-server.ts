import { readField } from '../read-field.ts';
import type { SourceCalls } from './types.ts';

/** The key of the global in which a dev server that answers `SourceCalls` gives their path. */
export const CALL_PATH_KEY = 'previewkit.callPath';

export const getCallPath = () =>
  readField(globalThis, Symbol.for(CALL_PATH_KEY)) as string | undefined;

/** Whether the page came from a dev server, which knows its source and can start an editor. */
export const canOpenInEditor = (): boolean => !!getCallPath();

/** It rejects with the server's reason. */
export async function callDevServer<Name extends keyof SourceCalls>(
  name: Name,
  input: Parameters<SourceCalls[Name]>[0],
): Promise<ReturnType<SourceCalls[Name]>> {
  const response = await fetch(`${getCallPath()}${name}`, {
    method: 'POST',
    body: JSON.stringify(input),
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json() as Promise<ReturnType<SourceCalls[Name]>>;
}
