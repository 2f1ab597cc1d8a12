import { action } from 'previewkit/actions';
import {
  HIGHLIGHT,
  REMOVE_HIGHLIGHT,
  RESET_HIGHLIGHT,
  SCROLL_INTO_VIEW,
} from 'previewkit/highlight';
import { useChannel, useEffect } from 'previewkit/preview-api';
import type { Decorator, Meta, StoryObj } from 'previewkit/react';
import { withHeadings } from '../../addon/with-headings.ts';
import { Button } from '../../components/button.tsx';
import { PLANTS } from '../../components/plants.ts';
import { ProductGrid } from '../../components/product-grid.tsx';
import { withShop } from './with-shop.tsx';

const meta = {
  title: 'Shop/Product grid',
  component: ProductGrid,
  args: { title: 'House plants', plants: PLANTS, onAdd: action('onAdd') },
  parameters: { layout: 'fullscreen' },
  decorators: [withShop, withHeadings],
} satisfies Meta<typeof ProductGrid>;

export default meta;
type Story = StoryObj<typeof meta>;

const SOLD_OUT = {
  id: 'sold-out',
  selectors: ['.sold-out'],
  styles: { outline: '2px dashed #e5484d', outlineOffset: '3px', borderRadius: '12px' },
};

const markSoldOut: Decorator = (Story) => {
  const emit = useChannel({});
  useEffect(() => emit(HIGHLIGHT, SOLD_OUT), []);
  return <Story />;
};

export const InStore: Story = { decorators: [markSoldOut] };

const withHighlightButtons: Decorator = (Story) => {
  const emit = useChannel({});
  return (
    <div className="stack">
      <div className="row end">
        <Button onClick={() => emit(HIGHLIGHT, { id: 'title', selectors: ['h1'] })}>
          Mark the title
        </Button>
        <Button onClick={() => emit(REMOVE_HIGHLIGHT, SOLD_OUT.id)}>Unmark sold out</Button>
        <Button onClick={() => emit(RESET_HIGHLIGHT)}>Reset marks</Button>
        <Button onClick={() => emit(SCROLL_INTO_VIEW, '.product:last-child')}>Find the last</Button>
      </div>
      <Story />
    </div>
  );
};

export const LongList: Story = {
  args: {
    plants: ['S', 'M', 'L', 'XL', 'XXL'].flatMap((size, step) =>
      PLANTS.map((plant) => ({
        ...plant,
        id: `${plant.id}-${size}`,
        name: `${plant.name}, ${size}`,
        price: plant.price + step * 6,
        stock: step ? 5 : plant.stock,
      })),
    ),
  },
  decorators: [markSoldOut, withHighlightButtons],
};

/** The headings addon warns of the skipped level, and of its deprecated parameter. */
export const SkippedHeading: Story = {
  parameters: { headings: { depth: 4 } },
  render: (args) => (
    <div className="stack">
      <ProductGrid {...args} />
      <h4>Care guides</h4>
    </div>
  ),
};
