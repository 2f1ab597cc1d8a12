import { buildPage } from './page.js';

buildPage();
globalThis.FEATURES = { measure: true };
const { Channel } = await import('storybook/internal/channels');
const { addons, applyHooks, defaultDecorateStory, HooksContext } = await import(
  'storybook/preview-api'
);
const channel = new Channel({});
addons.setChannel(channel);
const { getCoreAnnotations } = await import('storybook/internal/csf');

const story = applyHooks(defaultDecorateStory)(() => {}, getCoreAnnotations()[0].decorators);
const globals = { measureEnabled: true };
story({ id: 'page', viewMode: 'story', parameters: {}, globals, hooks: new HooksContext() });
channel.emit('storyRendered', 'page');
