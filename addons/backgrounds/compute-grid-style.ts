import type { StoryContext } from '../api/preview/types.ts';
import { PARAM_KEY } from './constants.ts';
import type { GridParameters } from './types.ts';

/** The declarations that draw the grid, with its lines where Storybook has them. */
export function computeGridStyle({ parameters, viewMode }: StoryContext): string {
  const { layout = 'padded' } = parameters;
  const padding = viewMode === 'docs' ? 20 : layout === 'padded' ? 16 : 0;
  const grid: GridParameters = parameters[PARAM_KEY]?.grid ?? {};
  const {
    cellSize = 20,
    cellAmount = 5,
    opacity = 0.5,
    offsetX = padding,
    offsetY = padding,
  } = grid;
  const layers = [
    { side: cellSize * cellAmount, alpha: Number(opacity) },
    { side: Number(cellSize), alpha: opacity / 2 },
  ].flatMap(({ side, alpha }) =>
    ['bottom', 'right'].map((edge) => ({
      image: `linear-gradient(to ${edge}, rgb(130 130 130 / ${alpha}) 1px, transparent 0)`,
      size: `${side}px ${side}px`,
    })),
  );
  return Object.entries({
    image: layers.map(({ image }) => image).join(),
    size: layers.map(({ size }) => size).join(),
    position: `${Number(offsetX)}px ${Number(offsetY)}px`,
    repeat: 'repeat',
    'blend-mode': 'difference',
  })
    .map(([name, value]) => `background-${name}: ${value} !important;`)
    .join('');
}
