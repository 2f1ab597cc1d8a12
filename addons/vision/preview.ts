import type { Globals } from '../../channel/events.ts';
import { once } from '../../logger/once.ts';
import { adoptStyles } from '../api/adopt-styles.ts';
import { followGlobals } from '../api/preview/follow-globals.ts';
import { useEffect } from '../api/preview/hooks.ts';
import type { DecoratorFunction } from '../api/preview/types.ts';
import { findSimulation, GLOBAL_KEY, SIMULATIONS, type Simulation } from './simulations.ts';

const FILTER_ID = 'previewkit-vision';

function createSvg(
  tag: string,
  attributes: Record<string, string>,
  ...children: Element[]
): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Filters the whole page. On any element but the root, a filter would move what is fixed inside it. */
function simulate({ effect }: Simulation): () => void {
  if (typeof effect === 'string') return adoptStyles(document, `:root { filter: ${effect}; }`);
  const rows = [0, 3, 6].map((at) => `${effect.slice(at, at + 3).join(' ')} 0 0`);
  const matrix = createSvg('feColorMatrix', { values: `${rows.join(' ')} 0 0 0 1 0` });
  const svg = createSvg(
    'svg',
    { 'aria-hidden': 'true', width: '0', height: '0' },
    createSvg('filter', { id: FILTER_ID }, matrix),
  );
  document.body.append(svg);
  const removeStyles = adoptStyles(
    document,
    `:root { filter: url("#${FILTER_ID}"); } svg:has(> #${FILTER_ID}) { position: absolute; }`,
  );
  return () => {
    removeStyles();
    svg.remove();
  };
}

function apply(globals: Globals) {
  const value = globals[GLOBAL_KEY];
  const simulation = findSimulation(value);
  if (value && !simulation)
    once.warn(
      `previewkit: globals.vision is "${value}", but must be one of ${Object.keys(SIMULATIONS).join(', ')}.`,
    );
  return simulation && simulate(simulation);
}

/** Follows the global on the channel, so switching needs no render. A docs page stays as it is. */
export const decorator: DecoratorFunction = (storyFn, context) => {
  useEffect(() => (context.viewMode === 'docs' ? undefined : followGlobals(context, apply)), []);
  return storyFn();
};
