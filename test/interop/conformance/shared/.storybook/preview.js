import { sb } from 'storybook/test';
import { createSteps } from '../src/steps.js';

sb.mock(import('../src/greeting.js'), { spy: true });

export default {
  ...createSteps('project'),
  initialGlobals: { locale: 'en' },
  parameters: { controls: { expanded: true } },
};
