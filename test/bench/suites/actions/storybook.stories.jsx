import { action } from 'storybook/actions';
import { exposeWorkloads } from './workloads.js';

export default { title: 'Benchmark' };

export const Log = {
  render() {
    exposeWorkloads(action);
    return <p>Ready</p>;
  },
};
