import { action } from 'previewkit/actions';
import type { Meta, StoryObj } from 'previewkit/react';
import { withHeadings } from '../../addon/with-headings.ts';
import { ConfirmDialog } from '../../components/confirm-dialog.tsx';
import { withShop } from './with-shop.tsx';

const meta = {
  title: 'Shop/Confirm dialog',
  component: ConfirmDialog,
  args: {
    question: 'Remove 3 plants?',
    detail: 'They go back on the shelf, and may sell out.',
    onClose: action('onClose'),
  },
  parameters: { layout: 'fullscreen' },
  decorators: [withShop, withHeadings],
} satisfies Meta<typeof ConfirmDialog>;

export default meta;

export const Closed: StoryObj<typeof meta> = {};

export const Open: StoryObj<typeof meta> = {
  play: ({ canvasElement }) => canvasElement.querySelector('button')?.click(),
};
