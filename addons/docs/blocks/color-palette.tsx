import type { ReactNode } from 'react';

export interface ColorItemProps {
  /** The name of the group of colours. */
  title: string;
  /** A line below the name. @default none */
  subtitle?: string;
  /** CSS colours or gradients, as a list or by name. */
  colors: string[] | Record<string, string>;
}

/**
 * A list of `ColorItem`s.
 * @example
 * <ColorPalette><ColorItem title="Brand" colors={['#4146d6']} /></ColorPalette>
 */
export const ColorPalette = ({ children }: { children?: ReactNode }): ReactNode => (
  <div className="docblock-colorpalette sb-unstyled pkd-ui">{children}</div>
);

/**
 * One row of swatches in a `ColorPalette`.
 * @example
 * <ColorItem title="Status" subtitle="For messages" colors={{ Good: 'green', Bad: 'red' }} />
 */
export const ColorItem = ({ title, subtitle, colors = [] }: ColorItemProps): ReactNode => (
  <div className="pkd-colors">
    <div>
      <strong>{title}</strong>
      {subtitle && <span>{subtitle}</span>}
    </div>
    <ul>
      {Object.entries(colors).map(([name, color]) => (
        <li key={name}>
          <div className="pkd-swatch">
            <div style={{ background: color }} />
          </div>
          {!Array.isArray(colors) && <strong>{name}</strong>}
          <span>{color}</span>
        </li>
      ))}
    </ul>
  </div>
);
