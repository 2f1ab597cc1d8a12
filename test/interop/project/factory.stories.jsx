import { fn } from 'storybook/test';
import preview from './factories/preview.js';

const meta = preview.meta({ title: 'Factory', args: { onSave: fn() } });

export const Save = meta.story({
  render: ({ onSave }) => (
    <button type="button" onClick={() => onSave(new Set(['draft']))}>
      Save
    </button>
  ),
});
