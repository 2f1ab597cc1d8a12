import { Component, type ComponentChildren, h, render } from 'preact';
import type { CreateRenderer, RenderJob } from '../../stories/renderer.ts';
import { showsFallback } from './read-tree.ts';
import { countRenders, flushEffects, waitForEffects, watchUpdates } from './watch-updates.ts';

interface Props {
  job: RenderJob;
}

/** Runs the decorators inside a function component, so that they and the story can use Preact's hooks. */
const Story = ({ job }: Props): ComponentChildren => job.storyFn(job.context);

/** Shows nothing after an error, and tries again with the next args or globals. */
class Boundary extends Component<Props> {
  private failedJob: RenderJob | undefined;
  private isLeaving = false;

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    const { job } = this.props;
    // The effects of hooks and `play` must not start inside Preact's own commit.
    queueMicrotask(() => {
      if (!this.isLeaving && job === this.props.job && job !== this.failedJob) job.onCommit();
    });
  }

  override componentWillUnmount(): void {
    this.isLeaving = true;
  }

  override componentDidCatch(error: unknown): void {
    if (this.isLeaving) throw error;
    const { job } = this.props;
    const isFirst = job !== this.failedJob;
    this.failedJob = job;
    this.setState({});
    if (isFirst) job.onError(error);
  }

  override render(): ComponentChildren {
    const { job } = this.props;
    return job === this.failedJob ? null : h(Story, { job });
  }
}

export const createPreactRenderer: CreateRenderer = (canvasElement) => {
  const stopWatching = watchUpdates();
  return {
    render: (job) => render(h(Boundary, { job }), canvasElement),
    waitsForLoaders: true,
    settle: waitForEffects,
    countRenders,
    isSuspended: () => showsFallback(canvasElement),
    unmount() {
      try {
        render(null, canvasElement);
        // Preact 11 would run the cleanups a frame later, in the next story's time.
        flushEffects();
      } finally {
        stopWatching();
      }
    },
  };
};
