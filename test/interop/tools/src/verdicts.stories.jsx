import { useEffect, useState } from 'react';
import { expect } from 'storybook/test';

function Counter({ onClick }) {
  const [count, setCount] = useState(0);
  return (
    <button type="button" onClick={onClick ?? (() => setCount(count + 1))}>
      Count {count}
    </button>
  );
}

const fail = (message) => () => {
  throw new Error(message);
};

const clicksTo =
  (text) =>
  async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'));
    await expect(canvas.getByRole('button')).toHaveTextContent(text);
  };

function Late() {
  useEffect(() => void setTimeout(fail('From a timer'), 20), []);
  return <p>Late</p>;
}

const nameless = () => <button type="button" />;

export default { title: 'Verdicts', render: () => <Counter /> };

export const PlayPasses = { play: clicksTo('Count 1') };
export const PlayFails = { play: clicksTo('Count 2') };
export const FailsAfterAFailure = { play: fail('The second in a row') };
export const RenderThrows = { render: fail('From render') };
export const PassesAfterAFailure = {};
export const LoaderThrows = { loaders: [fail('From a loader')] };
export const HandlerThrows = {
  render: () => <Counter onClick={fail('From a handler')} />,
  play: clicksTo('Count 0'),
};
export const AfterEachThrows = { afterEach: fail('From afterEach') };
export const TimerThrows = { render: () => <Late /> };
export const Violation = { render: nameless };
export const ViolationToDo = { render: nameless, parameters: { a11y: { test: 'todo' } } };
export const ViolationOff = { render: nameless, parameters: { a11y: { test: 'off' } } };
export const ViolationManual = { render: nameless, globals: { a11y: { manual: true } } };
export const RuleOff = {
  render: nameless,
  parameters: { a11y: { config: { rules: [{ id: 'button-name', enabled: false }] } } },
};
export const NotATest = { tags: ['!test'], play: fail('Never run') };
