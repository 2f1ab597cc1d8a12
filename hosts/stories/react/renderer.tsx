import { Component, type ReactNode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import type { CreateRenderer, RenderJob } from '../renderer.ts';

interface Props {
  job: RenderJob;
}

/** Runs the decorators inside a component, so that they and the story can use React's hooks. */
function Story({ job }: Props): ReactNode {
  const output = job.storyFn(job.context);
  useEffect(() => job.onCommit());
  return output;
}

/** Shows nothing after an error, and tries again with the next args or globals. */
class Boundary extends Component<Props, { failed: boolean; job?: RenderJob }> {
  override state = { failed: false };

  static getDerivedStateFromError = () => ({ failed: true });

  static getDerivedStateFromProps = ({ job }: Props, state: Partial<Props>) =>
    job === state.job ? null : { job, failed: false };

  override componentDidCatch(error: unknown): void {
    this.props.job.onError(error);
  }

  override render(): ReactNode {
    return this.state.failed ? null : <Story job={this.props.job} />;
  }
}

export const createReactRenderer: CreateRenderer = (canvasElement) => {
  const root = createRoot(canvasElement);
  return { render: (job) => root.render(<Boundary job={job} />), unmount: () => root.unmount() };
};
