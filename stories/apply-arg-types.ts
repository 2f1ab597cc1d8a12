import type { ArgCondition } from '../addons/api/arg-type.ts';
import { isObject } from '../addons/api/read-field.ts';
import type { Args, ArgTypes, Globals } from '../channel/events.ts';

/** Whether the condition in an `argTypes.x.if` holds. */
function holds(condition: ArgCondition, args: Args, globals: Globals): boolean {
  const value = condition.arg ? args[condition.arg] : globals[condition.global ?? ''];
  const equals = (other: unknown) =>
    value === other ||
    (typeof other === 'object' && JSON.stringify(value) === JSON.stringify(other));
  if (condition.eq !== undefined) return equals(condition.eq);
  if (condition.neq !== undefined) return !equals(condition.neq);
  if (condition.exists !== undefined) return condition.exists === (value !== undefined);
  return (condition.truthy ?? true) === !!value;
}

/** A copy of the args as a story sees them: each through its `mapping`, and none whose `if` fails. */
export function applyArgTypes(args: Args, argTypes: ArgTypes, globals: Globals): Args {
  // An arg with a `target` is meant for a decorator, which finds it in `unmappedArgs`.
  const untargeted = Object.entries(args).filter(([name]) => !argTypes[name]?.target);
  const mapped = untargeted.map(([name, value]) => {
    const { mapping } = argTypes[name] ?? {};
    const map = (key: unknown) =>
      !isObject(key) && Object.hasOwn(mapping, String(key)) ? mapping[String(key)] : key;
    return [name, !mapping ? value : Array.isArray(value) ? value.map(map) : map(value)] as const;
  });
  const all = Object.fromEntries(mapped);
  return Object.fromEntries(
    mapped.filter(([name]) => !argTypes[name]?.if || holds(argTypes[name].if, all, globals)),
  );
}
