import { createElement, type JSX } from 'react';

// No JSX in `previewkit/manager-api`: Storybook 9 and 10 lend it `react`, but not `react/jsx-runtime`.

/**
 * A 16 px line icon in the current text colour. `path` is SVG path data on a 16 by 16 grid.
 * @example
 * <Icon path="M3 8h10M8 3v10" />
 */
export const Icon = ({ path }: { path: string }): JSX.Element =>
  createElement(
    'svg',
    {
      'aria-hidden': true,
      width: 16,
      height: 16,
      viewBox: '0 0 16 16',
      fill: 'none',
      stroke: 'currentColor',
      strokeWidth: 1.4,
      strokeLinecap: 'round',
      strokeLinejoin: 'round',
    },
    createElement('path', { d: path }),
  );
