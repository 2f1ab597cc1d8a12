import { createApp, nextTick, reactive } from 'vue';
import type { CreateRenderer, RenderJob } from '../../stories/renderer.ts';
import { getOwner, runAs } from '../../stories/verdict/owner.ts';
import { createLiveStory } from './live-story.ts';
import { runSetupFunctions } from './setup.ts';
import { roots, showsFallback } from './vnode-tree.ts';
import { noteArrival } from './with-witness.ts';

/** The project's bundler fills this in. */
declare const __VUE_OPTIONS_API__: boolean | undefined;

/** Where an error leaves a part of the story undrawn: in Vue's words, or a production build's code. */
const DRAWING = /^(setup function|render function|scheduler flush|component update)|\b(0|1|14|15)$/;

/** Vue catches what a handler, a watcher or a hook throws. The page must hear of it all the same. */
function throwOnPage(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  // jsdom has no `reportError`.
  else if (window.dispatchEvent(new ErrorEvent('error', { error, cancelable: true })))
    console.error(error);
}

/** One app. After an error that ends the story, the next render needs a new one. */
function mountApp(canvasElement: HTMLElement, first: RenderJob, onRender: () => void) {
  const owner = getOwner();
  let job = first;
  let stage: 'preparing' | 'mounted' | 'removed' = 'preparing';
  let hasFailed = false;
  let hasCommitted = false;
  let hasGivenUp = false;
  const story = createLiveStory(() => story.run(job.storyFn, job.context));
  const app = createApp({ render: story.render });
  let root: ReturnType<typeof app.mount>['$'] | undefined;

  /** Vue rejects this where it gives up on an endless chain of updates. */
  const waitForUpdates = () =>
    nextTick().catch((error) => {
      if (!hasGivenUp && stage === 'mounted') throwOnPage(error);
      hasGivenUp = true;
    });

  function fail(error: unknown): void {
    if (hasFailed) return;
    hasFailed = true;
    job.onError(error);
  }

  async function draw(work: () => void): Promise<void> {
    const drawn = job;
    try {
      work();
    } catch (error) {
      fail(error);
    }
    await waitForUpdates();
    if (drawn !== job || stage !== 'mounted' || hasFailed) return;
    hasCommitted = true;
    job.onCommit();
  }

  function mount(): void {
    if (stage === 'removed') return;
    stage = 'mounted';
    void draw(() => {
      root = app.mount(canvasElement).$;
      roots.add(root);
    });
  }

  app.config.errorHandler = (error, _instance, where) => {
    noteArrival(error);
    // With no judge, as on a docs page, nothing else would notice a hook that throws in the mount.
    const endsStory = DRAWING.test(String(where)) || !(owner || hasCommitted);
    if (stage === 'mounted' && endsStory) fail(error);
    else if (owner) runAs(owner, () => throwOnPage(error));
    else throwOnPage(error);
  };
  if (typeof __VUE_OPTIONS_API__ === 'undefined' || __VUE_OPTIONS_API__)
    app.mixin({ beforeUpdate: onRender });
  try {
    const { args, globals } = first.context;
    const context = { ...first.context, args: reactive(args), globals: reactive(globals) };
    const preparing = runSetupFunctions(app, context);
    if (preparing) preparing.then(mount, fail);
    else mount();
  } catch (error) {
    fail(error);
  }

  return {
    waitForUpdates,
    hasFailed: () => hasFailed,
    isSuspended: () => !!root && showsFallback(root.subTree),
    update(next: RenderJob): void {
      job = next;
      if (stage === 'mounted') void draw(story.update);
    },
    remove(): void {
      stage = 'removed';
      if (!root) return;
      roots.delete(root);
      app.unmount();
      // After such a chain in a hook, Vue never updates anything again.
      nextTick().catch(() => owner?.noteBrokenPage());
    },
  };
}

export const createVueRenderer: CreateRenderer = (canvasElement) => {
  let mounted: ReturnType<typeof mountApp> | undefined;
  let renders = 0;
  let isCounted = false;
  /** All components that update together count as one render. */
  const countRender = () => {
    if (isCounted) return;
    isCounted = true;
    renders++;
    queueMicrotask(() => {
      isCounted = false;
    });
  };
  return {
    render(job) {
      if (mounted && !mounted.hasFailed()) return mounted.update(job);
      mounted?.remove();
      mounted = mountApp(canvasElement, job, countRender);
    },
    waitsForLoaders: true,
    settle: async () => mounted?.waitForUpdates(),
    countRenders: () => renders,
    isSuspended: () => !!mounted?.isSuspended(),
    unmount: () => mounted?.remove(),
  };
};
