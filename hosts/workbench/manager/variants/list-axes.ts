import { isObject } from '../../../../addons/api/read-field.ts';
import { toFields } from '../../../../addons/api/records.ts';
import { computeBackground } from '../../../../addons/backgrounds/compute-background.ts';
import { readOptions } from '../../../../addons/viewport/read-options.ts';
import { INITIAL_VIEWPORTS, MINIMAL_VIEWPORTS } from '../../../../addons/viewport/viewports.ts';
import type { Args, ArgTypes, Globals, Parameters } from '../../../../channel/events.ts';
import type { ArgOffer } from '../../variants-protocol.ts';
import { listToolbarItems } from '../toolbar-items.ts';

/** What a frame has in place of the user's args and globals. */
export interface Pins {
  args?: Args;
  globals?: Globals;
}

export interface AxisValue extends Pins {
  /** Names it in the address. */
  key: string;
  title: string;
  /** What a frame is called, where the title would not say enough. @default the title */
  label?: string;
}

/** Something that can vary, and its values. */
export interface Axis {
  id: string;
  title: string;
  values: AxisValue[];
  /** Whether the story sets it, which no value overrules. */
  isFixed?: boolean;
}

export interface AxisSources {
  parameters: Parameters;
  globalTypes: ArgTypes;
  userGlobals: Globals;
  storyGlobals: Globals;
  /** Those that a decorator of the themes addon has named. */
  themes: string[];
  args: ArgOffer['args'];
}

/** A title such as `true` or `2` means nothing without the name of what has it. */
const withName = (name: string, title: string) =>
  /^(true|false|on|off|null|undefined|[-\d.]*)$/i.test(title) ? `${name}: ${title || '""'}` : title;

const isOff = (parameter: unknown) => toFields(parameter).disable || toFields(parameter).disabled;

/** Chromatic also takes a width, or a width and a height, for a viewport. */
function readModeViewport(given: unknown): unknown {
  const { width = given, height } = toFields(given);
  const [across, down] = [width, height].map((side) =>
    isObject(side) ? undefined : /^(\d+)(px)?$/.exec(String(side))?.[1],
  );
  return across ? { value: `${across}-${down ?? '100pct'}`, isRotated: false } : given;
}

function listModes({ chromatic }: Parameters): AxisValue[] {
  return Object.entries(toFields(chromatic?.modes)).flatMap(([key, mode]) => {
    if (!isObject(mode) || mode.disable) return [];
    const { disable: _, ...globals } = mode;
    if (globals.viewport) globals.viewport = readModeViewport(globals.viewport);
    return [{ key, title: key, globals }];
  });
}

function listGlobalAxes(sources: AxisSources): Axis[] {
  const { parameters, globalTypes, userGlobals, storyGlobals, themes } = sources;
  const toAxis = (
    name: string,
    title: string,
    values: { key: string; title: string; value: unknown }[],
  ): Axis => ({
    id: `globals.${name}`,
    title,
    isFixed: name in storyGlobals || (name === 'theme' && !!parameters.themes?.themeOverride),
    values: values.map(({ value, ...names }) => ({
      ...names,
      label: withName(title, names.title),
      globals: { [name]: value },
    })),
  });
  /** The rest of the user's choice stays, such as the grid or a rotation. */
  const toTool = (name: string, key: string, title: string) => ({
    key,
    title,
    value: { ...toFields(userGlobals[name]), value: key },
  });
  const { viewport = {}, backgrounds = {} } = parameters;
  const viewports = isOff(viewport)
    ? []
    : (readOptions(viewport) ?? Object.entries({ ...MINIMAL_VIEWPORTS, ...INITIAL_VIEWPORTS }));
  const grounds = isOff(backgrounds) ? [] : computeBackground(backgrounds, {}).options;
  const themeNames = isOff(parameters.themes) ? [] : themes;
  return [
    ...Object.entries(globalTypes).map(([name, type]) =>
      toAxis(
        name,
        String(type?.toolbar?.title || type?.name || name),
        listToolbarItems(type)
          .filter(({ isReset }) => !isReset)
          .map(({ value, title }) => ({
            key: isObject(value) ? title : String(value),
            title,
            value,
          })),
      ),
    ),
    toAxis(
      'theme',
      'Theme',
      themeNames.map((key) => ({ key, title: key, value: key })),
    ),
    toAxis(
      'viewport',
      'Viewport',
      [...viewports].map(([key, { name }]) => toTool('viewport', key, name)),
    ),
    toAxis(
      'backgrounds',
      'Background',
      grounds.map(({ key, name }) => toTool('backgrounds', key, name)),
    ),
  ];
}

const keepFirst = <Item>(items: Item[], getKey: (item: Item) => string) =>
  items.filter((item, at) => items.findIndex((other) => getKey(other) === getKey(item)) === at);

/** All that can vary for a story, with the most likely first. */
export function listAxes(sources: AxisSources): Axis[] {
  const axes: Axis[] = [
    { id: 'modes', title: 'Mode', values: listModes(sources.parameters) },
    ...listGlobalAxes(sources),
    ...sources.args.map(({ name, values }) => ({
      id: `args.${name}`,
      title: name,
      values: values.map(({ key, title, data }) => ({
        key,
        title,
        label: withName(name, title),
        args: { [name]: data },
      })),
    })),
  ];
  const distinct = axes.map((axis) => ({
    ...axis,
    values: keepFirst(axis.values, ({ key }) => key),
  }));
  return keepFirst(
    distinct.filter(({ values }) => values.length > 1),
    ({ id }) => id,
  );
}
