import { Counter } from './counter.jsx';
import { log } from './steps.jsx';

export default {
  component: Counter,
  mount: (context) => async () => {
    log('own mount');
    await context.renderToCanvas();
  },
};

export const OwnMount = {};
