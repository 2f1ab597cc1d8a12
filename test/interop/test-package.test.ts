import { expect, onTestFinished, test } from 'vitest';
import { createOutsideProject } from '../support/outside-project.mjs';

const createTest = (testPackage) => `
import { action, EVENT_ID } from 'previewkit/actions';
import { addons } from 'previewkit/preview-api';
import { composeStory } from 'previewkit/react';
import { createElement, useState } from 'react';
import { expect, fireEvent, fn } from '${testPackage}';
import { test } from 'vitest';

function Counter({ onCount, more }) {
  const [count, setCount] = useState(0);
  const onClick = () => [setCount(count + onCount()), more.onClick()];
  return createElement('button', { onClick }, count);
}

test('plays', async () => {
  const logged = [];
  addons.getChannel().on(EVENT_ID, ({ data }) => logged.push(data.name));
  const args = { onCount: fn(() => 1), more: { onClick: action('clicked') } };
  async function play({ args, canvas, userEvent }) {
    const button = canvas.getByRole('button');
    await userEvent.click(button);
    fireEvent.click(button);
    await expect(button.textContent).toBe('2');
    await expect(args.onCount).toHaveBeenCalledTimes(2);
    await expect(args.more.onClick).toHaveBeenCalledTimes(2);
  }
  const Story = composeStory({ args, play }, { component: Counter });
  await Story.run();
  await Story.run();
  await expect(logged.join()).toBe(Array(4).fill('onCount,clicked').join());
});
`;

test.each([
  ['@storybook/test', ['@storybook/test@~8.0.0', 'react@~18.2.0', 'react-dom@~18.2.0']],
  ['@storybook/test', ['@storybook/test@8', 'storybook@8', 'react@18', 'react-dom@18']],
  ['storybook/test', ['storybook@9', 'react@19', 'react-dom@19']],
])(
  'a portable story plays with the %s of %s',
  async (testPackage, packages) => {
    const project = createOutsideProject();
    onTestFinished(() => project.remove());
    project.write('package.json', '{ "type": "module" }');
    project.write('story.test.js', createTest(testPackage));
    await project.installPacked(
      `portable ${packages[0].replace('@~', ' ')}`,
      ...packages,
      'vitest@4',
      'happy-dom',
    );
    const command = ['vitest', 'run', '--environment=happy-dom', '--no-color'];
    expect(await project.exec('npx', command)).toMatch(/Tests +1 passed/);
  },
  180_000,
);
