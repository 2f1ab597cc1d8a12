import { action } from 'storybook/actions';

export default { title: 'Button' };

export const Plain = () => (
  <button type="button" onClick={action('clicked')}>
    plain
  </button>
);
