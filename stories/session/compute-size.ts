import { computeViewport } from '../../addons/viewport/compute-viewport.ts';
import type { Globals } from '../../channel/events.ts';
import type { PreparedStory } from '../prepare-story.ts';
import { DEFAULT_SIZE, type Size } from '../protocol/session-host.ts';

const PIXELS_IN_EM = 16;

function toPixels(length: string | undefined, whole: number): number {
  const [, amount, unit] = /^([\d.]+)(px|r?em|%|vw|vh)$/.exec(length ?? '') ?? [];
  if (!unit) return whole;
  const factor = unit === 'px' ? 1 : unit.endsWith('em') ? PIXELS_IN_EM : whole / 100;
  return Math.round(Number(amount) * factor);
}

/** The size of the page that a story's viewport asks for. */
export function computeSize({ info, storyGlobals }: PreparedStory, globals: Globals): Size {
  const { viewport } = computeViewport(
    info.parameters.viewport,
    { ...globals, ...storyGlobals },
    storyGlobals,
  );
  return {
    width: toPixels(viewport?.styles.width, DEFAULT_SIZE.width),
    height: toPixels(viewport?.styles.height, DEFAULT_SIZE.height),
  };
}
