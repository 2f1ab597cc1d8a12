import { action } from 'previewkit/actions';
import type { Meta, StoryObj } from 'previewkit/react';
import { Button } from '../../components/button.tsx';
import '../../components/shop.css';

/**
 * A button of the shop. The `autodocs` tag gives it this page, and this comment is its description.
 * Change a control below, and open the code to see it follow.
 */
const meta = {
  title: 'Shop/Button',
  component: Button,
  tags: ['autodocs'],
  args: { children: 'Keep looking', disabled: false, onClick: action('onClick') },
  parameters: { layout: 'fullscreen', docs: { toc: true } },
  // On a docs page, each story is only as high as it needs to be.
  decorators: [
    (Story, { viewMode }) => (
      <div className="shop" style={viewMode === 'docs' ? { minHeight: 0 } : undefined}>
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof Button>;

export default meta;

type Story = StoryObj<typeof meta>;

export const Plain: Story = {};

/** For the one action that a page is about. */
export const Primary: Story = { args: { tone: 'primary', children: 'Add to cart' } };

/** For what cannot be undone. Ask first, with a [dialog](?path=/story/shop-confirm-dialog--closed). */
export const Danger: Story = { args: { tone: 'danger', children: 'Remove' } };
