import type { ReactNode } from 'react';

export interface TypesetProps {
  /** The sizes to show. A number is in pixels. */
  fontSizes: (string | number)[];
  /** The font. @default that of the page */
  fontFamily?: string;
  /** The weight. @default normal */
  fontWeight?: number | string;
  /** The text of each line. @default a sentence with every letter */
  sampleText?: string;
}

/**
 * A line of text in each size of a font.
 * @example
 * <Typeset fontFamily="Inter" fontSizes={[12, 16, '2rem']} />
 */
export const Typeset = ({
  fontSizes = [],
  fontFamily,
  fontWeight,
  sampleText = 'Sphinx of black quartz, judge my vow',
}: TypesetProps): ReactNode => (
  <div className="docblock-typeset sb-unstyled pkd-ui">
    {[...new Set(fontSizes)].map((size) => (
      <div key={size}>
        <span>{size}</span>
        <div style={{ fontFamily, fontWeight, fontSize: Number(size) || size }}>{sampleText}</div>
      </div>
    ))}
  </div>
);
