import type { Meta, StoryObj } from 'previewkit/react';
import type { CSSProperties } from 'react';
import { STAGE } from './stage.tsx';

export default { title: 'Measure/Transforms', ...STAGE } satisfies Meta;

/** Each box is 200 × 100 in layout pixels, and its tag says so. */
const createStory = (style: CSSProperties, outer?: CSSProperties): StoryObj => ({
  render: () => (
    <div style={{ width: 'fit-content', margin: 32, ...outer }}>
      <div className="tile sized" style={style}>
        Care card
      </div>
    </div>
  ),
});

export const Rotated = createStory({ rotate: '-20deg' });
export const Scaled = createStory({ scale: '1.5' });
export const Zoomed = createStory({ zoom: 1.5 });
export const Mirrored = createStory({ scale: '-1 1', paddingLeft: 48 });
export const Nested = createStory({ transform: 'skewX(15deg)' }, { rotate: '30deg', scale: '1.2' });
export const ThreeDimensions = createStory({ rotate: 'y 45deg' }, { perspective: 400 });
