import {
  Component,
  type ComponentType,
  type ReactNode,
  Suspense,
  useEffect,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import type { PlayContext } from '../../../stories/annotations.ts';
import { nextTurn, sleep } from '../../../stories/next-turn.ts';
import { getCurrentOwner } from '../../../stories/verdict/owner.ts';
import { EMPTY_REPORT } from '../protocol.ts';

/** For the decorators to let the component in, and then for it to stop suspending. */
const GHOST_WAIT_MS = 5000;
const POLL_MS = 20;

/** A component and its args. */
export type Part = [ComponentType<{ children?: ReactNode }>, object];

interface Stage {
  /** There is none until the project's decorators have rendered the stage. */
  show?(content: ReactNode): void;
  element?: HTMLElement | null;
  errors: unknown[];
  isSuspended?: boolean;
}

/** Inside the app's own error boundary, which would otherwise hide the error. */
class Catcher extends Component<{ stage: Stage; children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  override componentDidCatch(error: unknown) {
    this.props.stage.errors.push(error);
  }
  override render() {
    return this.state.hasFailed ? null : this.props.children;
  }
}

function Waiting({ stage }: { stage: Stage }) {
  useEffect(() => {
    stage.isSuspended = true;
    return () => {
      stage.isSuspended = false;
    };
  });
  return null;
}

function StageView({ stage }: { stage: Stage }) {
  const [content, setContent] = useState<ReactNode>(null);
  useEffect(() => {
    stage.show = (next) => flushSync(() => setContent(next));
  });
  const keep = (element: HTMLElement | null) => {
    stage.element = element;
  };
  return (
    <div ref={keep} style={{ display: 'contents' }}>
      {content}
    </div>
  );
}

async function waitUntil(isDone: () => unknown, otherwise: string): Promise<void> {
  for (let waited = 0; !isDone(); waited += POLL_MS) {
    if (waited >= GHOST_WAIT_MS) throw new Error(otherwise);
    await sleep(POLL_MS);
  }
}

const countElements = () => document.body.getElementsByTagName('*').length;

/** Renders the first part, inside each of the others. Resolves with whether anything shows. */
async function attempt(stage: Stage, parts: Part[]): Promise<boolean> {
  const content = parts.reduce<ReactNode>(
    (inner, [Each, args]) => (inner ? <Each {...args}>{inner}</Each> : <Each {...args} />),
    null,
  );
  stage.show?.(null);
  stage.errors = [];
  const before = countElements();
  stage.show?.(
    <Catcher stage={stage}>
      <Suspense fallback={<Waiting stage={stage} />}>{content}</Suspense>
    </Catcher>,
  );
  await nextTurn();
  await waitUntil(() => !stage.isSuspended, 'The component is still suspended.');
  // It may throw only when a request is answered, or a timer fires.
  await getCurrentOwner()?.waitForRest();
  if (stage.errors.length) throw stage.errors[0];
  // A portal's elements are elsewhere.
  return !!stage.element?.hasChildNodes() || countElements() > before;
}

/**
 * The story of a component that has none.
 * @param parents For a part such as `DialogTitle`, the guesses at what it must be inside. Each is
 * tried in turn, for as long as it throws.
 */
export function createGhost(own: Part, parents: Part[][]) {
  const stage: Stage = { errors: [] };
  return {
    parameters: { a11y: { test: 'off' } },
    render: () => <StageView stage={stage} />,
    async afterEach({ reporting }: PlayContext) {
      await waitUntil(() => stage.show, "The preview's decorators never rendered the component.");
      const shows = await parents.reduce(
        (earlier, guess) => earlier.catch(() => attempt(stage, [own, ...guess])),
        attempt(stage, [own]),
      );
      stage.show = undefined;
      if (!shows) reporting.addReport({ type: EMPTY_REPORT, status: 'warning' });
    },
  };
}
