import { expect, mocked } from 'storybook/test';
import { getGreeting } from './greeting.js';
import { Counter, renderCounter, text, wrap } from './kit.js';
import { createSteps, findButton, log } from './steps.js';

export default {
  title: 'Lifecycle',
  component: Counter,
  render: renderCounter,
  tags: ['no-controls'],
  args: { label: 'Meta' },
  ...createSteps('meta'),
};

export const Ordered = { ...createSteps('story'), play: () => log('play') };

export const Loaded = {
  loaders: [async () => ({ user: await Promise.resolve('Ada') })],
  render: (_args, { loaded }) => text(loaded.user),
  play: ({ canvas }) => expect(canvas.getByText('Ada')).toBeVisible(),
};

export const Context = {
  parameters: { tone: 'calm', layout: 'fullscreen' },
  render: (_args, { id, parameters, viewMode }) =>
    text([id, parameters.tone, parameters.renderer, viewMode].join(' ')),
};

export const Global = { decorators: [(story, { globals }) => wrap(story, globals.locale)] };

export const OwnGlobal = { ...Global, globals: { locale: 'de' } };

export const DecoratorArgs = {
  decorators: [(story, { args }) => story({ args: { ...args, step: 10 } })],
};

export const Mounted = {
  async play({ canvasElement, mount }) {
    log(`before mount: ${!!findButton(canvasElement)}`);
    await mount();
    log(`after mount: ${!!findButton(canvasElement)}`);
  },
};

export const Mocked = {
  beforeEach: () => void mocked(getGreeting).mockReturnValue('Mocked'),
  render: () => text(getGreeting()),
  play: ({ canvas }) => expect(canvas.getByText('Mocked')).toBeVisible(),
};

export const NoLongerMocked = {
  render: () => text(getGreeting()),
  play: ({ canvas }) => expect(canvas.getByText('Real')).toBeVisible(),
};

export const Csf2 = () => text('A function');
Csf2.storyName = 'Second format';
