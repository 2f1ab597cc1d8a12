import type { Globals } from '../../channel/events.ts';
import { once } from '../../logger/once.ts';
import { PARAM_KEY } from './constants.ts';
import type { Background, BackgroundsParameters } from './types.ts';

/** `key` is what `globals.backgrounds.value` holds for it. */
export type Option = Background & { key: string };

export interface BackgroundState {
  options: Option[];
  chosen: Option | undefined;
  hasGrid: boolean;
  /** The value that means no background. It must be spelled out to overrule a default. */
  resetValue: string | undefined;
}

/** Storybook's two, because stories name them. */
const DEFAULTS = { light: '#F8F8F8', dark: '#333' };

const NONE = 'transparent';

function readOptions({ options, values, default: initial }: BackgroundsParameters): Option[] {
  const isOlderForm = !options && !!(values || initial);
  return Object.entries<Background | string>(options ?? values ?? DEFAULTS).map(([key, option]) => {
    const { name = key, value } =
      typeof option === 'string' ? { name: key, value: option } : { ...option };
    return { key: isOlderForm ? String(value) : key, name: String(name), value: String(value) };
  });
}

function findDefault(options: Option[], name: string): Option | undefined {
  const found = options.find((option) => option.name === name);
  if (!found) {
    const names = options.map((option) => option.name).join(', ');
    once.warn(`previewkit: there is no background "${name}". The names are: ${names}.`);
  }
  return found;
}

/** The background that a story's parameters and the globals in force ask for. */
export function computeBackground(
  parameters: BackgroundsParameters,
  { [PARAM_KEY]: given }: Globals,
): BackgroundState {
  const { value, grid } = typeof given === 'string' ? { value: given, grid: false } : { ...given };
  const options = readOptions(parameters);
  // As in Storybook, the older form counts for nothing beside `options`.
  const initial = parameters.options ? undefined : parameters.default;
  const find = (): Option | undefined => {
    const listed =
      options.find(({ key }) => key === value) ?? options.find(({ name }) => name === value);
    if (listed || parameters.options || value === NONE) return listed;
    // Storybook 8 takes any colour.
    if (value && CSS.supports('color', value)) return { key: value, name: value, value };
    return initial ? findDefault(options, initial) : undefined;
  };
  const isOff = parameters.disable || parameters.disabled;
  return {
    options,
    chosen: isOff ? undefined : find(),
    hasGrid: !isOff && grid === true && !parameters.grid?.disable,
    resetValue: initial ? NONE : undefined,
  };
}
