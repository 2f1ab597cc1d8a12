import type { Globals } from '../../channel/events.ts';
import { once } from '../../logger/once.ts';
import { DEFAULT_VIEWPORT, PARAM_KEY } from './constants.ts';
import { readCustomSize } from './custom-size.ts';
import { readOptions } from './read-options.ts';
import type { Viewport, ViewportParameters } from './types.ts';
import { INITIAL_VIEWPORTS, MINIMAL_VIEWPORTS } from './viewports.ts';

export interface ViewportState {
  /** The project's own viewports, if it lists any. */
  options: Map<string, Viewport> | undefined;
  /** The key of the viewport in force, or a custom size. Undefined where the story has all the room. */
  value?: string;
  /** Its sides are swapped already, where it is rotated. */
  viewport?: Viewport;
  isCustom: boolean;
  isRotated: boolean;
  /** Whether the story's own globals set it. */
  isFixed: boolean;
  /** The value that gives the story all the room. It must be spelled out to overrule a default. */
  resetValue: string | undefined;
}

const BUILT_IN = new Map<string, Viewport>(
  Object.entries({ ...MINIMAL_VIEWPORTS, ...INITIAL_VIEWPORTS }),
);

/** Storybook 8 writes `reset`, and Storybook 10 writes `100pct-100pct`. */
const RESPONSIVE_VALUES = [DEFAULT_VIEWPORT, 'reset', '100pct-100pct'];

/** Storybook 8's defaults. As in Storybook, they count for nothing beside `options`. */
export function readDefault(parameters: ViewportParameters = {}) {
  const { defaultViewport, defaultOrientation } = parameters.options ? {} : parameters;
  return { value: defaultViewport, isRotated: defaultOrientation === 'landscape' };
}

function readGlobal({ [PARAM_KEY]: given, viewportRotated }: Globals) {
  const { value, isRotated = viewportRotated } =
    typeof given === 'string' ? { value: given } : { ...given };
  return { value: value ? String(value) : undefined, isRotated: isRotated === true };
}

function rotate(viewport: Viewport): Viewport {
  const { width, height } = viewport.styles;
  return { ...viewport, styles: { width: height, height: width } };
}

/** The viewport that a story's parameters and the globals in force ask for. */
export function computeViewport(
  parameters: ViewportParameters = {},
  globals: Globals,
  storyGlobals: Globals,
): ViewportState {
  const options = readOptions(parameters);
  const isFixed = PARAM_KEY in storyGlobals;
  const [chosen, initial] = [readGlobal(globals), readDefault(parameters)];
  const { value, isRotated } = chosen.value ? chosen : initial;
  const common = { options, isFixed, resetValue: initial.value ? 'reset' : undefined };
  const responsive = { ...common, isCustom: false, isRotated: false };
  if (!value || (RESPONSIVE_VALUES.includes(value) && !options?.has(value))) return responsive;

  const listed = options?.get(value) ?? BUILT_IN.get(value);
  const styles = readCustomSize(value);
  const viewport = listed ?? (styles && { name: 'Custom', styles });
  if (viewport) {
    const turned = isRotated ? rotate(viewport) : viewport;
    return { ...common, value, viewport: turned, isCustom: !listed, isRotated };
  }
  // The user's choice may be a viewport that only another story has.
  if (isFixed || !chosen.value) {
    const keys = [...(options ?? BUILT_IN).keys()].join(', ');
    once.warn(`previewkit: there is no viewport "${value}". The keys are: ${keys}.`);
  }
  return responsive;
}
