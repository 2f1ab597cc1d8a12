import { isString, isStrings } from '../../addons/api/is-string.ts';
import type { Globals } from '../../channel/events.ts';
import { isPlainObject } from '../is-plain-object.ts';
import type { Each, ShotPlan, StoryPlan } from '../protocol/capture.ts';
import { DEFAULT_SIZE, type Size } from '../protocol/session-host.ts';
import type { StoryFacts } from './driven-page.ts';

/** Ours wins, setting by setting. */
const PARAMETERS = ['chromatic', 'diff'];

const MAX_DELAY_MS = 15_000;

type Settings = Record<string, unknown>;

interface Mode {
  name: string;
  globals: Globals;
  size?: Size;
}

/** The settings in force, and the parameter that each came from. */
class StorySettings {
  private readonly given: [parameter: string, settings: Settings][];

  constructor(parameters: StoryFacts['parameters']) {
    this.given = PARAMETERS.map((name) => [name, Object(parameters[name])]);
  }

  get(key: string): unknown {
    return this.find(key)?.[1][key];
  }

  /** Such as `parameters.chromatic.delay`. */
  name(key: string): string {
    return `parameters.${this.find(key)?.[0]}.${key}`;
  }

  /** Throws unless the setting is absent or passes the test. */
  read<Value>(key: string, test: (value: unknown) => value is Value, wanted: string) {
    const value = this.get(key) ?? undefined;
    if (value === undefined || test(value)) return value;
    throw new Error(`${this.name(key)} must be ${wanted}, but is ${JSON.stringify(value)}.`);
  }

  private find(key: string) {
    return this.given.findLast(([, settings]) => settings[key] !== undefined);
  }
}

const isDelay = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= MAX_DELAY_MS;
const isWidths = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.every((width) => toPixels(width));
const isModes = (value: unknown): value is Record<string, Settings> =>
  isPlainObject(value) && Object.values(value as object).every(isPlainObject);

/** From `320` or `'320px'`. */
const toPixels = (length: unknown) =>
  /^[1-9]\d*(\.\d+)?(px)?$/.test(String(length))
    ? Math.round(Number.parseFloat(String(length)))
    : undefined;

/** A mode's viewport is a width, a size, or else the key of one of the project's. */
function readMode(name: string, { disable: _, viewport, ...globals }: Settings): Mode {
  const { width = viewport, height }: Settings = Object(viewport);
  const size = { width: toPixels(width), height: toPixels(height) };
  if (!size.width && !size.height)
    return { name, globals: viewport ? { ...globals, viewport } : globals };
  return {
    name,
    globals,
    size: { width: size.width ?? DEFAULT_SIZE.width, height: size.height ?? DEFAULT_SIZE.height },
  };
}

function listModes(settings: StorySettings): Mode[] {
  const modes = settings.read('modes', isModes, 'an object with the globals of each mode') ?? {};
  const widths = settings.read('viewports', isWidths, 'a list of widths') ?? [];
  const all = [
    ...Object.entries(modes).flatMap(([name, mode]) => (mode.disable ? [] : readMode(name, mode))),
    ...widths.map((width) => readMode(`${toPixels(width)}px`, { viewport: width })),
  ];
  return all.length ? all : [{ name: '', globals: {} }];
}

/** A mode that sets the global itself stays as it is. */
function multiply(mode: Mode, global: string, values: unknown[]): Mode[] {
  if (!values.length || global in mode.globals || (global === 'viewport' && mode.size))
    return [mode];
  return values.map((value) => {
    const name = [mode.name, `${global}: ${value}`].filter(Boolean).join(', ');
    // The backgrounds addon has its choice one level down.
    const own = readMode(name, { [global]: global === 'backgrounds' ? { value } : value });
    return { name, globals: { ...mode.globals, ...own.globals }, size: own.size ?? mode.size };
  });
}

function readMedia(settings: StorySettings): ShotPlan['media'] {
  const media = {
    media: settings.read('media', isString, 'print or screen'),
    'prefers-reduced-motion': settings.read(
      'prefersReducedMotion',
      isString,
      'reduce or no-preference',
    ),
    'forced-colors': settings.read('forcedColors', isString, 'active or none'),
  };
  return Object.fromEntries(
    Object.entries(media).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
}

/** The ways in which a story is to be shown, by its parameters and by `--each`. */
export function planShots(
  { parameters, choices, computeSize }: StoryFacts,
  each: Each[],
): StoryPlan {
  const settings = new StorySettings(parameters);
  const off = ['disableSnapshot', 'disable'].find((key) => settings.get(key) !== undefined);
  if (off && settings.get(off)) return { shots: [], disabledBy: settings.name(off) };

  // What was typed is text, and the toolbar's own value may be a number or a boolean.
  const listValues = ({ global, values }: Each) =>
    values?.map((text) => choices[global]?.find((value) => String(value) === text) ?? text) ??
    choices[global] ??
    [];
  let modes = listModes(settings);
  for (const one of each)
    modes = modes.flatMap((mode) => multiply(mode, one.global, listValues(one)));
  const common = {
    media: readMedia(settings),
    delay: settings.read('delay', isDelay, `a number of milliseconds up to ${MAX_DELAY_MS}`) ?? 0,
    ignoreSelectors: settings.read('ignoreSelectors', isStrings, 'a list of selectors') ?? [],
  };
  return {
    shots: modes.map(({ name, globals, size }) => ({
      name,
      globals,
      size: size ?? computeSize(globals),
      ...common,
    })),
    unknownGlobal: each.find((one) => !listValues(one).length)?.global,
  };
}
