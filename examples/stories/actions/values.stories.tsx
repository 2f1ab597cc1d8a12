import { action } from 'previewkit/actions';
import type { Meta, StoryObj } from 'previewkit/react';
import { Button } from '../../components/button.tsx';
import { withShop } from '../showcase/with-shop.tsx';

class Order {
  id = 1042;
  placed = new Date('2026-03-14T09:30:00Z');
  lines = new Map([
    ['monstera', { quantity: 2, price: 34 }],
    ['fern', { quantity: 1, price: 18 }],
  ]);
  tags = new Set(['gift', 'fragile']);

  get total() {
    return [...this.lines.values()].reduce((sum, line) => sum + line.quantity * line.price, 0);
  }
}

function createUpload() {
  const data = new FormData();
  data.append('plant', 'monstera');
  data.append('photo', new File(['leaf'], 'leaf.png', { type: 'image/png' }));
  return data;
}

function createCategory() {
  const category = { name: 'Ferns', plants: [] as object[] };
  category.plants.push({ name: 'Boston fern', category });
  return category;
}

const createCatalogue = () =>
  Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Plant ${id}`, inStock: id % 3 > 0 }));

function logBurst() {
  const log = action('watered', { limit: 10_000 });
  for (let bed = 1; bed <= 10_000; bed++) log({ bed, litres: (bed % 7) + 1 });
}

function Buttons({
  hint,
  calls,
}: {
  hint: string;
  calls: Record<string, (event: object) => void>;
}) {
  return (
    <div className="stack">
      <p className="muted">{hint}</p>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 8 }}>
        {Object.entries(calls).map(([label, call]) => (
          <Button key={label} onClick={call}>
            {label}
          </Button>
        ))}
      </div>
    </div>
  );
}

export default {
  title: 'Actions/Values',
  parameters: { layout: 'fullscreen' },
  decorators: [withShop],
} satisfies Meta;

export const Kinds: StoryObj = {
  render: () => (
    <Buttons
      hint="Each button logs another kind of value. Hover the event's row to see its target."
      calls={{
        Event: action('clicked'),
        'Class instance': () => action('ordered')(new Order()),
        FormData: () => action('uploaded')(createUpload()),
        Error: () =>
          action('failed')(new Error('Payment declined', { cause: new RangeError('Over limit') })),
        Cycle: () => action('browsed')(createCategory()),
        'React element': () => action('rendered')(<Button disabled>Sold out</Button>),
        'Several arguments': () =>
          action('searched')(/fern/i, new URLSearchParams('page=2'), undefined, 10n),
      }}
    />
  ),
};

export const BigValues: StoryObj = {
  render: () => (
    <Buttons
      hint="None of these holds up the page. Open a row and go to its end to load more."
      calls={{
        '100,000 objects': () => action('loaded')(createCatalogue()),
        'A long text': () => action('read')('Water when the soil is dry. '.repeat(40_000)),
        '10,000 calls': logBurst,
      }}
    />
  ),
};
