import { Button } from './button.tsx';
import type { Plant } from './plants.ts';

export interface ProductGridProps {
  title: string;
  plants: Plant[];
  onAdd?(plant: Plant, quantity: number): void;
}

const PlantPicture = ({ hue }: { hue: number }) => (
  <svg
    aria-hidden="true"
    viewBox="0 0 100 100"
    style={{ background: `hsl(${hue} 45% 55% / 0.18)` }}
  >
    {[-52, 52, -26, 26, 0].map((angle) => (
      <path
        key={angle}
        d="M50 68Q36 40 50 12Q64 40 50 68"
        transform={`rotate(${angle} 50 68)`}
        fill={`hsl(${hue} 42% ${34 + Math.abs(angle) / 3}%)`}
      />
    ))}
    <path d="M35 64h30l-4 28H39z" fill="#c9774d" />
  </svg>
);

export const ProductGrid = ({ title, plants, onAdd }: ProductGridProps) => (
  <section className="stack">
    <h1>{title}</h1>
    <div className="grid">
      {plants.map((plant) => (
        <article
          key={plant.id}
          id={plant.id}
          className={`card product${plant.stock ? '' : ' sold-out'}`}
        >
          <PlantPicture hue={plant.hue} />
          <div>
            <h2>{plant.name}</h2>
            <p className="muted">{plant.care}</p>
          </div>
          <div className="row">
            <strong>€{plant.price}</strong>
            <Button tone="primary" disabled={!plant.stock} onClick={() => onAdd?.(plant, 1)}>
              {plant.stock ? 'Add to cart' : 'Sold out'}
            </Button>
          </div>
        </article>
      ))}
    </div>
  </section>
);
