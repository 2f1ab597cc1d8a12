import { once } from '../../../logger/once.ts';
import type { ActionOptions, ActionsFunction } from '../types.ts';
import { action } from './action.ts';

function computeLabels(names: unknown): [key: string, label: string][] {
  if (typeof names === 'string') return [[names, names]];
  if (Array.isArray(names)) return names.flatMap(computeLabels);
  if (names && typeof names === 'object') return Object.entries(names);
  once.warn(
    `previewkit: actions() takes names, a list of names or an object of labels, so ${String(names)} was ignored.`,
  );
  return [];
}

/**
 * Several actions at once, by name. An object after the names holds their options.
 * @example
 * const { onSave, onCancel } = actions('onSave', 'onCancel');
 * const { onClick } = actions({ onClick: 'clicked' }, { depth: 3 });
 */
export const actions: ActionsFunction = (...given: unknown[]) => {
  const hasOptions = given.length > 1 && typeof given.at(-1) !== 'string';
  const options = hasOptions ? (given.pop() as ActionOptions) : undefined;
  return Object.fromEntries(
    computeLabels(given).map(([key, label]) => [key, action(label, options)]),
  );
};
