import { callDevServer, canOpenInEditor } from './dev-server.ts';
import type { SourcePlace } from './types.ts';

/** Opens a file of the project in the user's editor. It rejects with a reason that is fit to show. */
export async function openInEditor({ file, line = 1, column = 1 }: SourcePlace): Promise<void> {
  if (!canOpenInEditor()) throw new Error('Only a dev server can open a file in the editor.');
  await callDevServer('openInEditor', { file, line, column });
}
