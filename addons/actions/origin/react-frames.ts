// All that finding a call's origin knows of React. These fields exist only in its development build.
import { readField } from '../../api/read-field.ts';
import { getFiber } from '../../api/source/get-fiber.ts';
import type { WrittenTag } from '../../api/source/types.ts';

const MAX_OWNERS = 20;

/** Where React starts to run a handler, a component or an effect. What lies below only woke React. */
export const REACT_ENTRY =
  /\b(executeDispatch|callCallback|renderWithHooks|commitHookEffectList\w+|react.stack.bottom.frame)\d*\b.*\/deps\//;

interface Fiber {
  memoizedProps?: object | null;
  _debugOwner?: Fiber | null;
  /** From React 19.1: where the element was made. */
  _debugStack?: Error | null;
  /** Until React 18. Its line is wrong wherever a plugin has added code above it, so it is not used. */
  _debugSource?: { fileName?: string } | null;
}

/** The elements that handed a handler down to the DOM, innermost first. */
export interface HandlerSource {
  /** Such as `onClick`. */
  prop: string;
  stacks: Error[];
  file?: string;
  /** In Vue and Svelte, which keep no stacks. */
  tag?: WrittenTag;
}

/** For a React event that is being handled. React forgets this once the element has gone. */
export function findReactHandler(event: unknown): HandlerSource | undefined {
  const prop = readField(event, '_reactName');
  const element = readField(event, 'currentTarget');
  if (typeof prop !== 'string' || !element) return undefined;
  const fibers: Fiber[] = [];
  let fiber = getFiber<Fiber>(element);
  while (fiber && typeof readField(fiber.memoizedProps, prop) === 'function') {
    if (fibers.push(fiber) === MAX_OWNERS) break;
    fiber = fiber._debugOwner;
  }
  return {
    prop,
    stacks: fibers.flatMap(({ _debugStack }) => _debugStack ?? []),
    file: fibers
      .flatMap(({ _debugSource }) => _debugSource?.fileName ?? [])
      .find((file) => !file.includes('node_modules')),
  };
}
