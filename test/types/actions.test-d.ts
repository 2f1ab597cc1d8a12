import {
  type ActionHandler,
  type ActionsParameters,
  action,
  actions,
  configureActions,
  type EVENT_ID,
  withActions,
} from 'previewkit/actions';
import type { DecoratorFunction } from 'previewkit/preview-api';
import type { MouseEventHandler } from 'react';
import { expectTypeOf } from 'vitest';

type AB = Record<'a' | 'b', ActionHandler>;

expectTypeOf(action('a')).toExtend<MouseEventHandler<HTMLButtonElement>>();
expectTypeOf(action('a')).toExtend<(id: number) => Promise<void>>();
expectTypeOf(action('a').isAction).toEqualTypeOf<true>();

expectTypeOf(actions('a')).toEqualTypeOf<Record<'a', ActionHandler>>();
expectTypeOf(actions('a', 'b')).toEqualTypeOf<AB>();
expectTypeOf(actions('a', { depth: 2 })).toEqualTypeOf<Record<'a', ActionHandler>>();
expectTypeOf(actions('a', 'b', { depth: 2 })).toEqualTypeOf<AB>();
expectTypeOf(actions(['a', 'b'])).toEqualTypeOf<AB>();
expectTypeOf(actions(['a', 'b'] as const, { limit: 3 })).toEqualTypeOf<AB>();
expectTypeOf(actions({ a: 'first', b: 'second' })).toEqualTypeOf<AB>();
expectTypeOf(actions({ a: 'first', b: 'second' }, { limit: 3 })).toEqualTypeOf<AB>();

// @ts-expect-error: only the given names are keys.
actions('a', 'b').c;
// @ts-expect-error: a label is a string.
actions({ a: 1 });
// @ts-expect-error: a misspelt option.
actions('a', { dept: 2 });
// @ts-expect-error: `limit` is a number.
configureActions({ limit: '3' });

expectTypeOf(withActions).toExtend<DecoratorFunction>();
expectTypeOf<typeof EVENT_ID>().toEqualTypeOf<'storybook/actions/action-event'>();
expectTypeOf({ handles: ['click .btn'], expandLevel: 2 }).toExtend<ActionsParameters>();
