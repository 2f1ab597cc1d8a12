import { isVNode, toRaw } from 'vue';
import { readField } from '../../addons/api/read-field.ts';

/**
 * What a story or a decorator has settled by the time that it returns, so that reactive args cannot
 * change it: the text of a template, and the props and text of virtual nodes.
 */
export function listFixedValues(output: unknown): unknown[] {
  if (Array.isArray(output)) return output.flatMap(listFixedValues);
  if (typeof output !== 'object') return typeof output === 'function' ? [] : [output];
  if (!isVNode(output)) return [readField(output, 'template')];
  const props = Object.values(output.props ?? {}).filter((each) => typeof each !== 'function');
  return [...props.map(toRaw), ...listFixedValues(output.children)];
}
