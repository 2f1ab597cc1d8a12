import { useArgs, useChannel, useEffect, useGlobals, useParameter } from 'storybook/preview-api';
import { Counter, renderCounter, text } from './kit.js';
import { log } from './steps.js';

export default {
  title: 'Hooks',
  component: Counter,
  render: renderCounter,
  tags: ['no-controls'],
  args: { label: 'Hooked' },
};

export const Channel = {
  decorators: [
    (story) => {
      const [, updateArgs] = useArgs();
      useChannel({ 'conformance/label': (label) => updateArgs({ label }) });
      return story();
    },
  ],
};

export const Effect = {
  decorators: [
    (story) => {
      const [{ label }] = useArgs();
      useEffect(() => {
        log(`preview effect for ${label}`);
        return () => log(`preview effect for ${label} ends`);
      }, [label]);
      return story();
    },
  ],
};

export const InRender = {
  parameters: { tone: 'calm' },
  render: function Render() {
    log(`render sees ${useArgs()[0].label} and ${useGlobals()[0].locale}`);
    return text(useParameter('tone'));
  },
};
