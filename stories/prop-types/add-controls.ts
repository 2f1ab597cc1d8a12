import type { ArgValueType } from '../../addons/api/arg-type.ts';
import { matchesName, type NameFilter } from '../../addons/api/matches-name.ts';
import { isData } from '../../addons/args-table/values/is-data.ts';
import { takesDate, takesText } from '../../addons/args-table/values/list-kinds.ts';
import type { Args, ArgTypes, Parameters } from '../../channel/events.ts';
import { once } from '../../logger/once.ts';
import { combineParameters } from '../combine-annotations.ts';

/** `parameters.controls.matchers`: the args that get a control of each kind. */
interface Matchers {
  color?: NameFilter;
  date?: NameFilter;
}

const CONTROLS = new Map([
  ['string', 'text'],
  ['number', 'number'],
  ['boolean', 'boolean'],
  ['array', 'object'],
]);

/** An enum with more members than this gets a menu. */
const RADIO_BUTTONS = 5;

function matches(name: string, filter: NameFilter | undefined): boolean {
  if (!filter) return false;
  try {
    return matchesName(name, filter);
  } catch {
    once.warn(`previewkit: "${filter}" in parameters.controls is not a regular expression.`);
    return false;
  }
}

function inferControl(
  key: string,
  { type, options }: { type?: ArgValueType; options?: unknown },
  matchers: Matchers | undefined,
  initial: unknown,
): object {
  if (!type) return {};
  if (type.name === 'string' && matches(key, matchers?.color))
    return { control: { type: 'color' } };
  if (matches(key, matchers?.date)) return { control: { type: 'date' } };
  if (type.name === 'function' || type.name === 'symbol') return {};
  if (!options && takesDate(type, initial)) return { control: { type: 'date' } };
  // A list of nodes stays in the JSON, where it can be edited.
  if (type.name !== 'enum' && !options && takesText(type) && !isData(initial))
    return { control: { type: 'text' } };
  if (type.name !== 'enum')
    return { control: { type: CONTROLS.get(type.name) ?? (options ? 'select' : 'object') } };
  const isShort = Array.isArray(type.value) && type.value.length <= RADIO_BUTTONS;
  const { labels, value } = type;
  return {
    control: { type: isShort ? 'radio' : 'select', ...(labels && { labels }) },
    options: value,
  };
}

/** Gives each arg the control for its type, and applies `parameters.controls`. What is written wins. */
export function addControls(
  argTypes: ArgTypes,
  { controls }: Parameters,
  initialArgs: Args = {},
): ArgTypes {
  const { include, exclude, matchers } = controls ?? {};
  const rows = Object.entries(argTypes).flatMap(([key, argType]) => {
    const name = String(argType.name ?? key);
    if ((!include || matches(name, include)) && !matches(name, exclude))
      return [
        [key, combineParameters(inferControl(key, argType, matchers, initialArgs[key]), argType)],
      ];
    // To hide a row must not change what the story gets.
    const hasEffect =
      argType.mapping || argType.action || argType.handler || argType.if || argType.target;
    return hasEffect ? [[key, combineParameters(argType, { table: { disable: true } })]] : [];
  });
  return Object.fromEntries(rows);
}
