import {
  Component,
  Fragment,
  type ReactNode,
  StrictMode,
  startTransition,
  useEffect,
  useState,
} from 'react';
import { createRoot } from 'react-dom/client';
import { nextTurn } from '../../stories/next-turn.ts';
import type { CreateRenderer, RenderJob } from '../../stories/renderer.ts';
import { showsFallback, watchCommits } from './fiber-root.ts';
import { findRouterError } from './find-router-error.ts';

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

type OnIdle = (callback: () => void) => void;

/** React renders a transition after every other update, so its effect shows that none is left. */
function IdleProbe({ connect }: { connect(onIdle: OnIdle): void }): null {
  const [waiting, setWaiting] = useState<{ callback(): void }>();
  useEffect(
    () => connect((callback) => startTransition(() => setWaiting({ callback }))),
    [connect],
  );
  useEffect(() => waiting?.callback(), [waiting]);
  return null;
}

/** A transition of the story's own can hold the probe's back for good. */
const PATIENCE_TURNS = 50;

/** Storybook's page has the `options` of `framework` in `main.*` under this name, and so has ours. */
const scope = globalThis as { FRAMEWORK_OPTIONS?: { strictMode?: boolean } };

export const createReactRenderer: CreateRenderer = (canvasElement, parameters) => {
  const root = createRoot(canvasElement, parameters.react?.rootOptions);
  const Mode = scope.FRAMEWORK_OPTIONS?.strictMode ? StrictMode : Fragment;
  const countCommits = watchCommits(root);
  let probeCommits = 0;
  let onIdle: OnIdle | undefined;
  const probe = (
    <IdleProbe
      connect={(given) => {
        onIdle = given;
      }}
    />
  );
  return {
    render: (job) =>
      root.render(
        <Mode>
          {probe}
          <Boundary job={job} />
        </Mode>,
      ),
    async settle() {
      let isIdle = !onIdle;
      onIdle?.(() => {
        isIdle = true;
        probeCommits++;
      });
      for (let turn = 0; !isIdle && turn < PATIENCE_TURNS; turn++) await nextTurn();
    },
    countRenders: () => countCommits() - probeCommits,
    isSuspended: () => showsFallback(root),
    findShownError: () => findRouterError(canvasElement),
    unmount: () => root.unmount(),
  };
};
