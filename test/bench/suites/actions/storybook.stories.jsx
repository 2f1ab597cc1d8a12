import { action } from 'storybook/actions';

export default { title: 'Benchmark' };

export const Log = {
  render() {
    window.action = action;
    return <p>Ready</p>;
  },
};
