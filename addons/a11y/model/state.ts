import { createStore, type Store } from '../../api/manager/store.ts';
import type { Findings, Kind } from '../types.ts';

export interface A11yState {
  /** `waiting` is until the story has played, `broken` after it threw. `idle` needs the user. */
  status: 'waiting' | 'broken' | 'idle' | 'checking' | 'done';
  /** They stay while the same story is checked again. */
  findings?: Findings;
  /** Why the last check gave no findings. */
  problem?: string;
  kind: Kind;
  /** The id of the finding that is open. */
  openId?: string;
  /** The selector of the element that is chosen in it. */
  chosen?: string;
  /** Whether every element of the list is marked, and not only those of the open finding. */
  marksAll: boolean;
  /** Whether the chosen element's row is still to take the focus. */
  wantsFocus: boolean;
}

export type A11yStore = Store<A11yState>;

export const createA11yStore = (): A11yStore =>
  createStore<A11yState>({
    status: 'waiting',
    kind: 'violations',
    marksAll: false,
    wantsFocus: false,
  });
