import { definePreview } from '@storybook/react-vite';
import { createSteps, log } from '../src/steps.jsx';

const firstAddon = {
  ...createSteps('first addon'),
  argTypesEnhancers: [
    ({ argTypes, parameters }) =>
      parameters.enhanced ? { ...argTypes, label: { mapping: { key: 'enhanced' } } } : argTypes,
  ],
  argsEnhancers: [({ parameters }) => (parameters.enhanced ? { label: 'key' } : {})],
  async runStep(label, play, context) {
    log(`start of step ${label}`);
    await play(context);
    log(`end of step ${label}`);
  },
};

export default definePreview({
  ...createSteps('project'),
  addons: [firstAddon, createSteps('second addon')],
  beforeAll: () => log('beforeAll'),
  initialGlobals: { locale: 'en' },
  tags: ['project'],
});
