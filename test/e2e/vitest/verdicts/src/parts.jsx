import { Component, useEffect, useState } from 'react';

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export const never = new Promise(() => {});

let waiting = [];
let spareFrames = 0;

/** One loop of frames for all stories, which runs on for a while, as an animation library's does. */
export function afterFrames(count, callback) {
  const tick = () => {
    const due = waiting.filter((each) => --each.count === 0);
    waiting = waiting.filter((each) => each.count > 0);
    if (--spareFrames > 0) requestAnimationFrame(tick);
    for (const each of due) each.callback();
  };
  waiting.push({ count, callback });
  if (!spareFrames) requestAnimationFrame(tick);
  spareFrames = 30;
}

export function fail(message) {
  throw new Error(message);
}

export const Throws = ({ message }) => fail(message);

export function Suspends() {
  throw never;
}

export class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = () => ({ hasFailed: true });
  render() {
    return this.state.hasFailed ? <p>Sorry</p> : this.props.children;
  }
}

function Effect({ run, after }) {
  const [isDone, setIsDone] = useState(false);
  useEffect(() => {
    const cleanup = run(() => setIsDone(true));
    return typeof cleanup === 'function' ? cleanup : undefined;
  }, [run]);
  return isDone ? after : <p>Waiting</p>;
}

/** A story with an effect. Once that calls `done`, the story shows `after`. */
export const withEffect = (run, after = <p>Done</p>) => ({
  render: () => <Effect run={run} after={after} />,
});
