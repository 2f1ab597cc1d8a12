import { flushSync } from 'react-dom';
import type { Renderer } from '../../../../stories/renderer.ts';

/** Hurries the stories that are not on the page yet. A browser prints before React gets to them. */
export class FirstRenders {
  private readonly due = new Map<Renderer, () => void>();
  private isUrgent = false;

  setUrgent(isUrgent: boolean): void {
    this.isUrgent = isUrgent;
    if (isUrgent) for (const render of [...this.due.values()]) flushSync(render);
  }

  /** The same renderer, which calls `onStart` as it starts to render. */
  watch(renderer: Renderer, onStart: () => void): Renderer {
    let isShown = false;
    const markShown = () => {
      isShown = true;
      this.due.delete(renderer);
    };
    return {
      ...renderer,
      render: (job) => {
        if (isShown) return renderer.render(job);
        onStart();
        const onCommit = () => {
          markShown();
          job.onCommit();
        };
        const render = () => renderer.render({ ...job, onCommit });
        this.due.set(renderer, render);
        return this.isUrgent ? flushSync(render) : render();
      },
      unmount: () => {
        this.due.delete(renderer);
        return renderer.unmount();
      },
    };
  }
}
