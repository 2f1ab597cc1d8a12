import { GLOBALS_UPDATED } from '../../channel/core-events.ts';
import type { Globals } from '../../channel/events.ts';
import { listen } from '../../channel/listen.ts';
import { once } from '../../logger/once.ts';
import { adoptStyles } from '../api/adopt-styles.ts';
import { useEffect } from '../api/preview/hooks.ts';
import type { DecoratorFunction, StoryContext } from '../api/preview/types.ts';
import { getChannel } from '../api/window-channel.ts';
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

function followGlobal(context: StoryContext): () => void {
  let remove: (() => void) | undefined;
  const apply = ({ globals }: { globals: Globals }) => {
    const value = globals[GLOBAL_KEY];
    const simulation = findSimulation(value);
    if (value && !simulation)
      once.warn(
        `previewkit: globals.vision is "${value}", but must be one of ${Object.keys(SIMULATIONS).join(', ')}.`,
      );
    remove?.();
    remove = simulation && simulate(simulation);
  };
  const channel = getChannel();
  apply(channel.last(GLOBALS_UPDATED)?.[0] ?? context);
  const stop = listen(channel, { [GLOBALS_UPDATED]: apply });
  return () => {
    stop();
    remove?.();
  };
}

/** Follows the global on the channel, so switching needs no render. A docs page stays as it is. */
export const decorator: DecoratorFunction = (storyFn, context) => {
  useEffect(() => (context.viewMode === 'docs' ? undefined : followGlobal(context)), []);
  return storyFn();
};
