import type { Problem } from '../protocol/catalog.ts';
import { callServer } from './call-server.ts';

/** Asks the dev server why a file, or one that it imports, does not compile. */
export const fetchProblem = (file: string): Promise<Problem | null> =>
  callServer('explain', { file }).catch(() => null);
