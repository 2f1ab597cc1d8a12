import { expectTypeOf } from 'vitest';
import { getSharedState } from '../../addons/api/shared-state.ts';

declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    counter: { count: number };
  }
}

expectTypeOf(getSharedState('counter', () => ({ count: 0 }))).toEqualTypeOf<{ count: number }>();

// @ts-expect-error No file has declared this key.
getSharedState('countre', () => ({ count: 0 }));

// @ts-expect-error The state has another shape.
getSharedState('counter', () => ({ count: 'none' }));
