import { lazy, Suspense, useEffect, useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { afterFrames, fail, sleep, Throws, withEffect } from './parts.jsx';

// Each story but the loops fails with its own name.
export default { title: 'Broken', render: () => <button type="button">Go</button> };

const thenThrows = (message, run) => withEffect(run, <Throws message={message} />);
const LateChild = lazy(() => import('./late-child.jsx'));

export const Render = { render: () => <Throws message="Render" /> };
export const Loader = { loaders: [async () => fail('Loader')] };
export const BeforeEach = { beforeEach: () => fail('BeforeEach') };
export const Play = { play: () => fail('Play') };
export const AfterEach = { afterEach: () => fail('AfterEach') };
export const Effect = withEffect(() => fail('Effect'));
export const SecondRender = thenThrows('SecondRender', (done) => done());
export const AfterPromise = thenThrows('AfterPromise', (done) => Promise.resolve().then(done));
export const AfterTimer = thenThrows('AfterTimer', (done) => setTimeout(done, 400));
export const AfterFrame = thenThrows('AfterFrame', (done) => afterFrames(1, done));
export const InSharedFrames = thenThrows('InSharedFrames', (done) => afterFrames(5, done));
export const AfterFetch = thenThrows('AfterFetch', async (done) => {
  await (await fetch('/user.json')).json();
  done();
});
export const AfterXhr = thenThrows('AfterXhr', (done) => {
  const request = new XMLHttpRequest();
  request.onload = done;
  request.open('GET', '/user.json');
  request.send();
});
export const AfterImport = thenThrows('AfterImport', (done) => import('./late.js').then(done));
export const AfterPlay = {
  ...thenThrows('AfterPlay', (done) => setTimeout(done, 200)),
  play: ({ canvas }) => expect(canvas.getByText('Waiting')).toBeVisible(),
};
export const LazyChild = {
  render: () => (
    <Suspense fallback="Loading">
      <LateChild message="LazyChild" />
    </Suspense>
  ),
};
export const AsyncEffect = withEffect(async () => fail('AsyncEffect'));
export const LateRejection = withEffect(() => sleep(150).then(() => fail('LateRejection')));
export const Timer = withEffect(() => setTimeout(fail, 50, 'Timer'));
export const Interval = withEffect(() => {
  const timer = setInterval(fail, 50, 'Interval');
  return () => clearInterval(timer);
});
export const Handler = {
  render: () => (
    <button type="button" onClick={() => fail('Handler')}>
      Go
    </button>
  ),
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')),
};
export const ForgottenStep = {
  play({ step }) {
    step('check', async () => {
      await sleep(100);
      await expect('ForgottenStep').toBe('awaited');
    });
  },
};
export const ForgottenWait = {
  play() {
    waitFor(() => fail('ForgottenWait'), { timeout: 200 });
  },
};
export const EffectCleanup = withEffect(() => () => fail('EffectCleanup'));
export const AsyncCleanup = withEffect(() => async () => fail('AsyncCleanup'));
export const BeforeEachCleanup = { beforeEach: () => () => fail('BeforeEachCleanup') };
export const InAppBoundary = {
  parameters: { inAppBoundary: true },
  render: () => <Throws message="InAppBoundary" />,
};
export const LateInAppBoundary = {
  ...thenThrows('LateInAppBoundary', (done) => setTimeout(done, 50)),
  parameters: { inAppBoundary: true },
};

function Looping({ again }) {
  const [, setValue] = useState();
  useEffect(() => void again(() => setValue({})));
  return <p>Looping</p>;
}

export const EffectLoop = { render: () => <Looping again={(render) => render()} /> };
export const PromiseLoop = {
  render: () => <Looping again={(render) => Promise.resolve().then(render)} />,
};
export const FetchLoop = {
  render: () => <Looping again={(render) => fetch('/user.json').then(render)} />,
};
export const LibraryFetchLoop = {
  // A library's timer of no length is no pause.
  render: () => <Looping again={(render) => fetch('/user.json').then(() => setTimeout(render))} />,
};
