import type { Args, Globals } from '../../channel/events.ts';
import type { ArgCondition } from '../api/arg-type.ts';
import { isSame } from './values/is-same.ts';

/** Whether the condition in an `argTypes.x.if` holds. No condition always does. */
export function holdsCondition(
  condition: ArgCondition | undefined,
  args: Args,
  globals: Globals,
): boolean {
  if (!condition) return true;
  const value = condition.arg ? args[condition.arg] : globals[condition.global ?? ''];
  if (condition.eq !== undefined) return isSame(value, condition.eq);
  if (condition.neq !== undefined) return !isSame(value, condition.neq);
  if (condition.exists !== undefined) return condition.exists === (value !== undefined);
  return (condition.truthy ?? true) === !!value;
}
