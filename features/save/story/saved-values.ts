import * as v from 'valibot';
import type { ArgChange, SavedValue } from '../../../stories/protocol/saving.ts';
import { Refusal } from '../refusal.ts';

export type SavedObject = Record<string, SavedValue>;

export const isObject = (value: SavedValue | undefined): value is SavedObject =>
  typeof value === 'object' && !!value && !Array.isArray(value);

export const toItems = (value: SavedValue | undefined): SavedValue[] | undefined =>
  Array.isArray(value) && value[0] === 'list' ? value[1] : undefined;

export const getMember = (object: SavedObject, key: string): SavedValue | undefined =>
  Object.hasOwn(object, key) ? object[key] : undefined;

const TAGGED = v.union([
  v.strictTuple([v.literal('list'), v.array(v.lazy(() => VALUE))]),
  v.strictTuple([v.picklist(['date', 'opaque']), v.string()]),
  v.strictTuple([
    v.literal('literal'),
    v.pipe(v.string(), v.regex(/^(undefined|NaN|-?Infinity|-?\d+n)$/)),
  ]),
]);

// Not `v.record`, which skips keys such as `constructor`.
const VALUE: v.GenericSchema<SavedValue> = v.custom((value): boolean => {
  if (Array.isArray(value)) return v.is(TAGGED, value);
  if (typeof value !== 'object') return value !== undefined;
  return Object.values(value ?? {}).every((each) => v.is(VALUE, each));
});

const CHANGES = v.pipe(
  v.string(),
  v.parseJson(),
  v.array(
    v.object({
      name: v.string(),
      before: VALUE,
      after: VALUE,
      isInherited: v.boolean(),
      options: v.array(VALUE),
    }),
  ),
);

export function parseChanges(json: string): ArgChange[] {
  try {
    return v.parse(CHANGES, json);
  } catch {
    // Also for a value so deep that checking it overflows the stack.
    throw new Refusal('The changed args did not arrive in a known form. Reload the page.');
  }
}
