import type { PlayContext } from '../../../../stories/annotations.ts';
import { isAnimating } from '../../../../stories/compat/wait-for-animations.ts';
import { sleep } from '../../../../stories/next-turn.ts';

/** As long as Storybook waits. */
const MAX_ANIMATION_MS = 5000;
const POLL_MS = 25;

/** Does what a tool expects between a story's rest and `storyFinished`. */
export async function finishForTools(
  context: PlayContext,
  getSelectedId: () => string | undefined,
): Promise<void> {
  const { id, abortSignal, parameters } = context;
  for (let waited = 0; waited < MAX_ANIMATION_MS && isAnimating(); waited += POLL_MS) {
    if (abortSignal.aborted) return;
    await sleep(POLL_MS);
  }
  // Nobody reads the report in a browser that a person uses.
  if (navigator.webdriver && parameters.a11y)
    await (await import('./report-a11y.ts')).reportA11y(context);
  // The test runner would take this story's end for that of the one which it has asked for since.
  if (getSelectedId() !== id && !abortSignal.aborted)
    await new Promise((resolve) => abortSignal.addEventListener('abort', resolve));
}
