import type { Args } from '../../../channel/events.ts';
import { once } from '../../../logger/once.ts';
import type { StoryInfo } from '../../api/preview/types.ts';
import { PARAM_KEY } from '../constants.ts';
import type { ActionsParameters } from '../types.ts';
import { action } from './action.ts';

function computePattern(source: ActionsParameters['argTypesRegex']): RegExp | undefined {
  try {
    return source ? new RegExp(source) : undefined;
  } catch {
    once.warn(
      `previewkit: parameters.actions.argTypesRegex was ignored: "${source}" is not a regular expression.`,
    );
    return undefined;
  }
}

/** Actions for the args that a story leaves unset, from `argTypes.x.action`, `events` and `argTypesRegex`. */
export function addActionArgs({ id, argTypes, initialArgs, parameters }: StoryInfo): Args {
  const { disable, argTypesRegex, events }: ActionsParameters = parameters?.[PARAM_KEY] ?? {};
  if (disable) return {};
  const pattern = computePattern(argTypesRegex);
  return Object.fromEntries(
    Object.entries(argTypes ?? {}).flatMap(([name, argType]) => {
      const isUnset = (arg: string) => !Object.hasOwn(initialArgs ?? {}, arg);
      const { action: label, handler, name: event = name } = argType ?? {};
      if (label && isUnset(name)) return [[name, action(typeof label === 'string' ? label : name)]];
      if (handler && (Array.isArray(events) ? events.includes(event) : events))
        return isUnset(handler) && !argTypes[handler]?.action ? [[handler, action(event)]] : [];
      // Unlike `test`, `search` keeps no position between calls when the pattern has the g flag.
      if (!pattern || !isUnset(name) || name.search(pattern) < 0) return [];
      return [[name, action(name, { implicit: true, id })]];
    }),
  );
}
