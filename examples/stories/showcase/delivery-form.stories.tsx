import { action } from 'previewkit/actions';
import { useArgs } from 'previewkit/preview-api';
import type { Meta, StoryObj } from 'previewkit/react';
import { withHeadings } from '../../addon/with-headings.ts';
import { DeliveryForm, type DeliveryFormProps } from '../../components/delivery-form.tsx';
import { withShop } from './with-shop.tsx';

const meta = {
  title: 'Shop/Delivery form',
  component: DeliveryForm,
  args: { street: '12 Garden Row', onSubmit: action('onSubmit') },
  parameters: { layout: 'fullscreen' },
  decorators: [withShop, withHeadings],
} satisfies Meta<typeof DeliveryForm>;

export default meta;

/** The street lives in the story's args, so each key press goes through `updateArgs`. */
export const Controlled: StoryObj<typeof meta> = {
  name: 'Delivery form',
  render: function Render(args) {
    const [, updateArgs] = useArgs<DeliveryFormProps>();
    return <DeliveryForm {...args} onStreetChange={(street) => updateArgs({ street })} />;
  },
};
