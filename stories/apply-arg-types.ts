import { isObject } from '../addons/api/read-field.ts';
import { holdsCondition } from '../addons/args-table/holds-condition.ts';
import type { Args, ArgTypes, Globals } from '../channel/events.ts';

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
    mapped.filter(([name]) => holdsCondition(argTypes[name]?.if, all, globals)),
  );
}
