import { Counter } from './counter.jsx';
import { createSteps, log } from './steps.jsx';

export default { title: 'Order', component: Counter, tags: ['meta'], ...createSteps('meta') };

export const Plain = createSteps('story');

export const Played = {
  ...createSteps('story'),
  tags: ['!project'],
  async play({ canvas, step, userEvent }) {
    await step('click', () => userEvent.click(canvas.getByRole('button')));
    log('play');
  },
};

export const MountInParameter = {
  async play({ mount }) {
    log('before mount');
    await mount(<p>given</p>);
    log('after mount');
  },
};
