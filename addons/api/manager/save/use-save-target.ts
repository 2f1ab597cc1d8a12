import { useAddonState } from '../hooks.ts';
import { SAVE_TARGET, type SaveTarget } from './protocol.ts';

/** The story on show, if it can be saved. In a built site, in a ref and under `mount()`, none can. */
export const useSaveTarget = (): SaveTarget | undefined =>
  useAddonState<SaveTarget | null>(SAVE_TARGET, null)[0] ?? undefined;
