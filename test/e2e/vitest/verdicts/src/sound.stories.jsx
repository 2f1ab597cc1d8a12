import { lazy, Suspense, useEffect, useState } from 'react';
import { expect, fn } from 'storybook/test';
import { Boundary, fail, never, Suspends, sleep, Throws, withEffect } from './parts.jsx';

export default { title: 'Sound', render: () => <p>Sound</p> };

const LateChild = lazy(() => import('./late-child.jsx'));

/** Counts up to `last`. `schedule` gets the next step, and may return how to call it off. */
function Counter({ schedule, last = Number.POSITIVE_INFINITY }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (count < last) return schedule(() => setCount(count + 1));
  }, [count, last, schedule]);
  return <p>{count}</p>;
}

/** Renders again each time that it is told to. */
function Feed({ subscribe }) {
  const [count, setCount] = useState(0);
  useEffect(() => subscribe(() => setCount((last) => last + 1)), [subscribe]);
  return <p>{count}</p>;
}

let page = 0;

const ticking = (start, stop) => ({
  render: () => (
    <Counter
      schedule={(next) => {
        const id = start(next);
        return () => stop(id);
      }}
    />
  ),
});

export const Plain = {};
export const SecondRender = withEffect((done) => done());
export const Fetches = withEffect((done) => fetch('/user.json').then(done));
export const Clock = ticking(
  (next) => setInterval(next, 100),
  (id) => clearInterval(id),
);
export const ManyRenders = { render: () => <Counter last={40} schedule={(next) => next()} /> };
export const Spinner = withEffect((done) => never.then(done));
export const Fallback = {
  render: () => (
    <Suspense fallback="Loading">
      <Suspends />
    </Suspense>
  ),
};
export const LazyChild = {
  render: () => (
    <Suspense fallback="Loading">
      <LateChild />
    </Suspense>
  ),
};
export const LongTimer = withEffect(() => {
  const timer = setTimeout(fail, 60_000, 'LongTimer');
  return () => clearTimeout(timer);
});
export const HandlesRejection = withEffect((done) =>
  sleep(20)
    .then(() => fail('HandlesRejection'))
    .catch(done),
);
export const HandlesBadAnswer = withEffect((done) =>
  fetch('data:,text')
    .then((response) => response.json())
    .catch(done),
);
export const LogsAnError = withEffect(() => console.error('LogsAnError'));
export const OwnBoundary = {
  render: () => (
    <Boundary>
      <Throws message="OwnBoundary" />
    </Boundary>
  ),
};
export const DecoratorBoundary = {
  render: () => <Throws message="DecoratorBoundary" />,
  decorators: [
    (Story) => (
      <Boundary>
        <Story />
      </Boundary>
    ),
  ],
};
export const TestsAppBoundary = {
  parameters: { inAppBoundary: true },
  render: () => <Throws message="TestsAppBoundary" />,
  play: ({ canvas }) => expect(canvas.getByText('Sorry')).toBeVisible(),
};
export const PlaysOnLoadingState = {
  ...withEffect((done) => setTimeout(done, 300)),
  async play({ canvas }) {
    await expect(canvas.getByText('Waiting')).toBeVisible();
    await canvas.findByText('Done', {}, { timeout: 5000 });
  },
};
export const Clicks = {
  args: { onClick: fn() },
  render: (args) => <input type="button" value="Go" {...args} />,
  async play({ args, canvas, step, userEvent }) {
    await step('click', () => userEvent.click(canvas.getByRole('button')));
    await expect(args.onClick).toHaveBeenCalledOnce();
  },
};
export const SlowCleanup = { beforeEach: () => () => sleep(100) };

// Last, since Storybook's addon can hang on one of these, and then on every story after it.
export const Frames = ticking(
  (next) => requestAnimationFrame(next),
  (id) => cancelAnimationFrame(id),
);
export const Pages = {
  render: () => (
    <Counter
      schedule={(next) =>
        void fetch('/user.json', { method: 'POST', body: `${page++}` }).then(next)
      }
    />
  ),
};
export const LongPoll = {
  render: () => (
    <Feed
      subscribe={(next) => {
        const stopper = new AbortController();
        const poll = () => fetch('/user.json', { signal: stopper.signal }).then(next).then(poll);
        poll().catch(() => {});
        return () => stopper.abort();
      }}
    />
  ),
};
export const WorkerWhileBusy = {
  render: () => (
    <Feed
      subscribe={(next) => {
        const worker = new Worker('data:text/javascript,setInterval(() => postMessage(0), 4)');
        worker.onmessage = next;
        // Timers keep it from rest until the limit.
        const timers = [
          setTimeout(
            () => timers.push(setTimeout(() => timers.push(setTimeout(next, 902)), 901)),
            900,
          ),
        ];
        return () => [worker.terminate(), timers.map((each) => clearTimeout(each))];
      }}
    />
  ),
};
export const Polls = ticking(
  (next) => setTimeout(() => fetch('/user.json').then(next), 20),
  (id) => clearTimeout(id),
);
export const FastClock = ticking(
  (next) => setTimeout(next),
  (id) => clearTimeout(id),
);
