import type { HighlightOptions } from 'previewkit/highlight';
import type { Meta, StoryObj } from 'previewkit/react';
import { PLANTS } from '../../components/plants.ts';
import { ProductGrid } from '../../components/product-grid.tsx';
import { withShop } from '../showcase/with-shop.tsx';
import { withHighlights } from './with-highlights.tsx';

export default {
  title: 'Highlight/Marks',
  parameters: { layout: 'fullscreen' },
  decorators: [withShop],
  render: () => <ProductGrid title="House plants" plants={PLANTS} />,
} satisfies Meta;

const HEADINGS: HighlightOptions = { id: 'headings', selectors: ['h1', 'h2'] };

export const Default: StoryObj = { decorators: [withHighlights(HEADINGS)] };

export const Disabled: StoryObj = { ...Default, parameters: { highlight: { disable: true } } };

/** Every card matches the first highlight. The second wins the one that is sold out. */
export const PriorityAndKeyframes: StoryObj = {
  decorators: [
    withHighlights(
      {
        id: 'products',
        selectors: '.product',
        styles: { outline: '2px solid #30a46c', borderRadius: 12 },
        hoverStyles: { background: '#30a46c22' },
      },
      {
        id: 'sold-out',
        selectors: '.sold-out',
        priority: 1,
        styles: {
          outline: '2px solid #e5484d',
          borderRadius: 12,
          animation: 'pulse 1s infinite alternate',
        },
        keyframes: '@keyframes pulse { to { outline-offset: 5px } }',
      },
    ),
  ],
};

/** Click a button to choose between it and its card, or press Shift+F10. */
export const Menu: StoryObj = {
  decorators: [
    withHighlights({
      id: 'review',
      selectors: ['.product', '.button'],
      hoverStyles: { background: '#029cfd18' },
      focusStyles: { outlineStyle: 'solid' },
      menu: [
        [
          {
            id: 'card',
            title: 'Product card',
            description: 'One plant, with its price.',
            selectors: '.product',
          },
          {
            id: 'button',
            title: 'Button',
            description: 'Disabled when sold out.',
            selectors: '.button',
          },
        ],
        [
          {
            id: 'docs',
            title: 'Open the guidelines',
            iconLeft: 'info',
            iconRight: 'shareAlt',
            clickable: true,
          },
        ],
      ],
    }),
  ],
};
