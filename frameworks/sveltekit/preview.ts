import type { StoryContext } from '../../addons/api/preview/types.ts';
import type { PreviewAnnotations } from '../../stories/annotations.ts';
import { resetFrameworkSpies } from '../../stories/framework-spies.ts';
import { sleep } from '../../stories/next-turn.ts';
import AppScope from './app-scope.svelte';
import { StoryApp } from './story-app.ts';
import { takeLinkClick } from './take-link-click.ts';

/** How long a story on a docs page waits for the one before, which may have failed. */
const TURN_MS = 300;

/** After these, a handler runs that has no component to say which story it is in. */
const USER_EVENTS = ['pointerdown', 'click', 'keydown', 'input', 'submit'];

interface Run {
  app: StoryApp;
  /** Lets the next story of a docs page set itself up. */
  endTurn?(): void;
}

/** Loaders and `beforeEach` run again for new args. The signal is the same for a story's whole run. */
const runs = new WeakMap<AbortSignal, Run>();

let lastTurn: Promise<unknown> = Promise.resolve();

function listen(app: StoryApp, { abortSignal, canvasElement, viewMode }: StoryContext): void {
  const isInStory = (event: Event) =>
    viewMode !== 'docs' || event.composedPath().includes(canvasElement);
  const activate = (event: Event) => isInStory(event) && app.activate();
  const onClick = (event: MouseEvent) => isInStory(event) && takeLinkClick(event, app.parameters);
  for (const type of USER_EVENTS) window.addEventListener(type, activate, true);
  // On the window, so that the story's own handlers come first.
  window.addEventListener('click', onClick);
  abortSignal.addEventListener('abort', () => {
    for (const type of USER_EVENTS) window.removeEventListener(type, activate, true);
    window.removeEventListener('click', onClick);
  });
}

/** What a `beforeEach` writes to `page` goes to the active app, so those of two stories must not mix. */
async function waitForTurn(run: Run): Promise<void> {
  const previous = lastTurn;
  const ended = new Promise<void>((resolve) => {
    run.endTurn = resolve;
  });
  lastTurn = previous.then(() => Promise.race([ended, sleep(TURN_MS)]));
  await previous;
}

/** Gives each story an app of its own. A project that lists these twice gets them once. */
const annotations: PreviewAnnotations = {
  loaders(context) {
    if (runs.has(context.abortSignal)) return;
    const app = new StoryApp();
    runs.set(context.abortSignal, { app });
    resetFrameworkSpies(context.parameters);
    if (typeof window !== 'undefined') listen(app, context);
  },
  async beforeEach({ abortSignal, parameters, viewMode }) {
    const run = runs.get(abortSignal);
    if (run && viewMode === 'docs' && !run.endTurn) await waitForTurn(run);
    run?.app.reset(parameters.sveltekit_experimental);
    run?.app.activate();
  },
  decorators: (story, { abortSignal }) => {
    const run = runs.get(abortSignal);
    run?.endTurn?.();
    return run ? { Component: AppScope, props: { provide: run.app.provide } } : story();
  },
};

export default annotations;
