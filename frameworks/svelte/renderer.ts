import { mount, unmount } from 'svelte';
import { getChannel } from '../../addons/api/window-channel.ts';
import { RESET_STORY_ARGS } from '../../channel/core-events.ts';
import { listen } from '../../channel/listen.ts';
import { nextTurn } from '../../stories/next-turn.ts';
import type { CreateRenderer, RenderJob } from '../../stories/renderer.ts';
import Root from './components/root.svelte';
import { createSignal } from './create-signal.ts';

interface Mounted {
  /** False once it has thrown, since Svelte has then taken it down. */
  isAlive(): boolean;
  update(job: RenderJob): void;
  remove(): Promise<void>;
}

function mountStory(target: HTMLElement, first: RenderJob): Mounted {
  const latest = createSignal(first);
  let job = first;
  let isAlive = true;
  let draws = 0;
  const draw = () => {
    const { storyFn, context, onCommit } = latest.get();
    const count = ++draws;
    // By then Svelte has updated the DOM, run the effects, and told a boundary of any error.
    void nextTurn().then(() => isAlive && count === draws && onCommit());
    return storyFn(context);
  };
  const onerror = (error: unknown) => {
    isAlive = false;
    job.onError(error);
  };
  const root = mount(Root, { target, props: { start: () => draw, onerror } });
  return {
    isAlive: () => isAlive,
    update(next) {
      job = next;
      latest.set(next);
    },
    remove() {
      isAlive = false;
      return unmount(root);
    },
  };
}

export const createSvelteRenderer: CreateRenderer = (canvasElement) => {
  let mounted: Mounted | undefined;
  let latest: RenderJob | undefined;
  const mountAnew = (job: RenderJob) => {
    void mounted?.remove();
    mounted = mountStory(canvasElement, job);
  };
  // As in Storybook, a reset also undoes what a component has copied from its props.
  const stop = listen(getChannel(), {
    [RESET_STORY_ARGS]: ({ storyId }) => latest?.context.id === storyId && mountAnew(latest),
  });
  return {
    render(job) {
      latest = job;
      if (mounted?.isAlive()) mounted.update(job);
      else mountAnew(job);
    },
    // With async components, Svelte's `tick` starts timers, which would count as the story's.
    settle: nextTurn,
    isSuspended: () => !!canvasElement.querySelector('#sb-pending-async-component-notice'),
    unmount() {
      stop();
      return mounted?.remove();
    },
  };
};
