import type { Meta, StoryObj } from 'previewkit/react';
import { PlantLabel } from '../../components/plant-label.tsx';
import { withShop } from './with-shop.tsx';

const meta = {
  title: 'Shop/Plant label',
  component: PlantLabel,
  args: {
    name: 'Boston fern',
    price: 18,
    onSale: true,
    discount: 25,
    size: 'medium',
    accent: '#2e8b57',
    badge: 'star',
    light: ['shade'],
    care: { Water: 'twice a week', Feed: 'monthly' },
  },
  argTypes: {
    price: { control: { type: 'number', min: 0, step: 0.5 }, table: { category: 'Sale' } },
    onSale: { table: { category: 'Sale' } },
    discount: {
      control: { type: 'range', min: 0, max: 90, step: 5 },
      if: { arg: 'onSale' },
      table: { category: 'Sale' },
    },
    availableFrom: { control: 'date', table: { category: 'Sale' } },
    size: {
      control: 'inline-radio',
      options: ['small', 'medium', 'large'],
      table: { category: 'Look' },
    },
    accent: {
      control: {
        type: 'color',
        presetColors: [{ color: '#2e8b57', title: 'Leaf' }, 'chocolate', 'mediumorchid'],
      },
      table: { category: 'Look' },
    },
    // An address cannot hold an element, so the arg is a key, and `mapping` has the elements.
    badge: {
      control: { type: 'select', labels: { star: 'Our favourite', flower: 'In bloom' } },
      options: ['star', 'flower'],
      mapping: {
        star: (
          <span role="img" aria-label="Our favourite">
            ★
          </span>
        ),
        flower: (
          <span role="img" aria-label="In bloom">
            ✿
          </span>
        ),
      },
      table: { category: 'Look' },
    },
    photos: { control: 'file', table: { category: 'Look' } },
    light: { control: 'inline-check', options: ['shade', 'half shade', 'sun'] },
  },
  parameters: { layout: 'fullscreen' },
  decorators: [withShop],
} satisfies Meta<typeof PlantLabel>;

export default meta;

/** Open the Controls panel. Each change also goes into the address. */
export const Controls: StoryObj<typeof meta> = {};

/** The comments and types of the props, beside their controls. */
export const WithDescriptions: StoryObj<typeof meta> = {
  parameters: { controls: { expanded: true, sort: 'requiredFirst' } },
};
