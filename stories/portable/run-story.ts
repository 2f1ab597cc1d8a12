import { getSharedState } from '../../addons/api/shared-state.ts';
import { getChannel, hasChannel, setChannel } from '../../addons/api/window-channel.ts';
import { Channel } from '../../channel/channel.ts';
import type { Project } from '../annotations.ts';
import type { PreparedStory } from '../prepare-story.ts';
import { Preview } from '../preview.ts';
import type { FrameworkParts } from './framework-parts.ts';

/** @internal */
declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    'portable-run': { end?: () => unknown };
  }
}

/** A document shows one portable story at a time, so that queries never find the last test's. */
const getState = () => getSharedState('portable-run', () => ({}));

const runOutsideTest = (framework: FrameworkParts, work: () => unknown) =>
  framework.runOutsideTest ? framework.runOutsideTest(work) : work();

/** Ends the story that was run or loaded last, and keeps `end` for the one that starts now. */
export async function replaceRun(framework: FrameworkParts, end: () => unknown): Promise<void> {
  const state = getState();
  const previous = state.end;
  state.end = end;
  if (previous) await runOutsideTest(framework, previous);
}

/** Mounts a story and plays it, and rejects with the first thing that it throws. It stays mounted. */
export async function runStory(
  framework: FrameworkParts,
  story: PreparedStory,
  project: Project,
  given?: HTMLElement,
): Promise<void> {
  if (typeof document === 'undefined') {
    throw new Error(
      "previewkit: run() needs a DOM. Set the test's environment to happy-dom or jsdom, or use a browser.",
    );
  }
  const createRenderer = await framework.loadRenderer();
  const canvasElement = given ?? document.createElement('div');
  let preview: Preview | undefined;
  await replaceRun(framework, async () => {
    await preview?.close();
    if (!given) canvasElement.remove();
  });
  if (!given) document.body.append(canvasElement);
  if (!hasChannel()) setChannel(new Channel());
  const errors: unknown[] = [];
  let isRunning = true;
  preview = new Preview({
    channel: getChannel(),
    project,
    canvasElement,
    createRenderer,
    unmountsFirst: true,
    onError(error) {
      if (!isRunning) throw error;
      errors.push(error);
    },
  });
  await runOutsideTest(framework, () => preview.show(story));
  isRunning = false;
  if (errors.length) throw errors[0];
}
