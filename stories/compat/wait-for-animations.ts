import { willEnd } from '../../addons/overlay/will-end.ts';

/** Time for a render to start its animations. */
const START_MS = 100;
const PATIENCE_MS = 5000;

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function listAnimations(root: Document | ShadowRoot): Animation[] {
  const shadowRoots = [...root.querySelectorAll('*')].flatMap((each) => each.shadowRoot ?? []);
  return [...root.getAnimations(), ...shadowRoots.flatMap(listAnimations)];
}

/** Whether the page has an animation that will end. */
export const isAnimating = (): boolean => listAnimations(document).some(willEnd);

/** Resolves when the page has no animation left that will end, or after 5 seconds. */
export async function waitForAnimations(signal?: AbortSignal): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  do await sleep(START_MS);
  while (!signal?.aborted && Date.now() < deadline && isAnimating());
}
