import { getSharedState } from '../api/shared-state.ts';

type Claim = (event: MouseEvent) => boolean;

/** @internal */
declare module '../api/shared-state.ts' {
  interface SharedStates {
    'press-claims': Set<Claim>;
  }
}

const getClaims = () => getSharedState('press-claims', () => new Set());

/**
 * Keeps the presses that `claim` accepts from the other overlays, whichever of them listens first.
 * Returns the function that gives them up.
 */
export function claimPresses(claim: Claim): () => void {
  getClaims().add(claim);
  return () => void getClaims().delete(claim);
}

export const isClaimed = (event: MouseEvent): boolean =>
  [...getClaims()].some((claim) => claim(event));
