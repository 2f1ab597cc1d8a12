import { untrack } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';

export interface Signal<Value> {
  /** A component that calls this is updated by each `set`. */
  get(): Value;
  set(value: Value): void;
}

/** What `$state.raw` is, for a file that Svelte does not compile. */
export function createSignal<Value>(first: Value): Signal<Value> {
  let current = first;
  let notify = () => {};
  const subscribe = createSubscriber((update) => {
    notify = update;
  });
  return {
    get() {
      subscribe();
      return current;
    },
    set(value) {
      current = value;
      // Svelte refuses a change from inside a template, which is where a story may ask for one.
      untrack(notify);
    },
  };
}
