import { getSharedState } from '../api/shared-state.ts';

type Claim = (event: MouseEvent) => boolean;

const getClaims = () => getSharedState('press-claims', () => new Set<Claim>());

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
