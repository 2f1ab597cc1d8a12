import { createContext, lazy, Suspense, useContext, useEffect, useState } from 'react';
import { action } from 'storybook/actions';
import { useArgs, waitForAnimations } from 'storybook/preview-api';
import { expect, fireEvent } from 'storybook/test';
import { Counter } from './counter.jsx';
import { log } from './steps.jsx';

const Theme = createContext('light');

export default { component: Counter, excludeStories: /Data$/ };

export const rowData = [1];

export const Provided = {
  decorators: [(story) => <Theme value="dark">{story()}</Theme>],
  render: function Render() {
    return <p>{useContext(Theme)}</p>;
  },
};

export const Late = {
  decorators: [
    function WhenReady(story) {
      const [ready, setReady] = useState(false);
      useEffect(() => setReady(true), []);
      return ready ? story() : null;
    },
  ],
  render: function Render() {
    return <p>{useState('late')[0]}</p>;
  },
  play: ({ canvas }) => canvas.findByText('late'),
};

export const Written = {
  args: { label: 'given' },
  loaders: [
    (context) => {
      context.user = 'loaded';
      context.args = { label: `${context.args.label} and replaced` };
    },
  ],
  beforeEach(context) {
    context.user += ' and extended';
  },
  render: ({ label }, { user }) => <p title={user}>{label}</p>,
  play: ({ user, args }) => log(`play sees ${user}, ${args.label}`),
};

export const CoreGlobals = {
  globals: { locale: 'fr' },
  render: (_args, { globals, userGlobals, parameters }) => (
    <p>
      {JSON.stringify([globals.backgrounds, globals.viewport, globals.locale, userGlobals.locale])}
      {parameters.renderer} {String(parameters.backgrounds.disable)}
    </p>
  ),
};

export const NestedAction = {
  args: { handlers: { onClick: action('clicked') } },
  async play({ args, canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await expect(args.handlers.onClick).toHaveBeenCalledOnce();
    log('the action is a spy');
  },
};

export const Fired = {
  async play({ canvas }) {
    await fireEvent.click(canvas.getByRole('button'));
    log(canvas.getByRole('button').textContent);
  },
};

export const Enhanced = { parameters: { enhanced: true, layout: 'centered', htmlLang: 'de' } };

export const Conditional = {
  args: { label: 'one', hidden: 1, aimed: 2, list: ['one', 'two'] },
  argTypes: {
    hidden: { if: { global: 'locale', eq: 'de' } },
    aimed: { target: 'decorator' },
    list: { mapping: { one: 1 } },
  },
  parameters: { layout: 'fullscreen' },
  render: (args) => <p>{JSON.stringify(args)}</p>,
};

export const DecoratorArgs = {
  decorators: [(Story) => <Story args={{ label: 'from the decorator' }} />],
  parameters: { layout: 'none' },
};

const Lazy = lazy(async () => ({ default: Counter }));

export const Suspended = {
  decorators: [(story) => <Suspense fallback="waiting">{story()}</Suspense>],
  render: () => <Lazy />,
  play: ({ canvas }) => canvas.findByRole('button'),
};

export const Animated = {
  async play({ canvas }) {
    const button = canvas.getByRole('button');
    button.animate({ color: ['red', 'blue'] }, { duration: 100, iterations: Infinity });
    const fade = button.animate({ opacity: [0, 1] }, 300);
    await waitForAnimations();
    log(`the animation has ${fade.playState}`);
  },
};

export const Csf2 = ({ label }) => <p title={useArgs()[0].label}>{label}</p>;
Csf2.args = { label: 'a function' };
Csf2.storyName = 'Second format';
