import { action } from 'previewkit/actions';
import preview from '../.storybook/preview.ts';
import { Button } from '../components/button.tsx';
import { withShop } from '../stories/showcase/with-shop.tsx';

const meta = preview.meta({
  title: 'Stories/Factories',
  component: Button,
  args: { onClick: action('onClick') },
  parameters: { layout: 'fullscreen' },
  decorators: [withShop],
});

export const Plain = meta.story({ args: { children: 'Add to cart' } });

/** Clicks its button, in the workbench and in the snapshot test alike. */
export const Played = Plain.extend({
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')),
});
