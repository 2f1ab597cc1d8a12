import type { ReactNode } from 'react';

export interface PlantLabelProps {
  /** The plant's common name. */
  name: string;
  /**
   * In euros. It is written with `Intl.NumberFormat`.
   *
   * Leave it out for a plant that is **not for sale**.
   */
  price?: number;
  /** Takes `discount` off the price. */
  onSale?: boolean;
  /** In percent. */
  discount?: number;
  /** The day from which it can be delivered. */
  availableFrom?: number | Date;
  size?: 'small' | 'medium' | 'large';
  /** The colour of the stripe and the badge. */
  accent?: string;
  badge?: ReactNode;
  /** The addresses of its photos. */
  photos?: string[];
  /** Where it grows well. */
  light?: ('shade' | 'half shade' | 'sun')[];
  /** What it needs, and how often. */
  care?: Record<string, string>;
}

const WIDTHS = { small: 220, medium: 300, large: 400 };
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

/** The label on a plant's pot. */
export function PlantLabel({
  name,
  price,
  onSale = false,
  discount = 0,
  availableFrom,
  size = 'medium',
  accent = 'seagreen',
  badge,
  photos = [],
  light = [],
  care = {},
}: PlantLabelProps) {
  return (
    <article
      className="card stack"
      style={{ maxWidth: WIDTHS[size], borderTop: `6px solid ${accent}`, gap: 8 }}
    >
      <div className="row">
        <h1>{name}</h1>
        <span style={{ color: accent }}>{badge}</span>
      </div>
      {photos.map((photo) => (
        <img key={photo} src={photo} alt={name} width="100%" />
      ))}
      {price !== undefined && (
        <p>
          <b>{euros.format(onSale ? price * (1 - discount / 100) : price)}</b>{' '}
          {onSale && <s className="muted">{euros.format(price)}</s>}
        </p>
      )}
      {light.length > 0 && <p className="muted">Grows in {light.join(' or ')}</p>}
      {Object.entries({ ...care }).map(([need, when]) => (
        <p key={need} className="row">
          {need} <span className="muted">{String(when)}</span>
        </p>
      ))}
      {availableFrom && <p className="muted">From {new Date(availableFrom).toDateString()}</p>}
    </article>
  );
}
