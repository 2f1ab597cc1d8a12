import {
  type Component,
  getCurrentInstance,
  getCurrentScope,
  h,
  onScopeDispose,
  reactive,
  ref,
  toRaw,
  type VNode,
} from 'vue';
import type { ContextStoryFn, StoryContext } from '../../addons/api/preview/types.ts';
import type { Args } from '../../channel/events.ts';
import { OUTPUTS, type Output } from './apply-decorators.ts';
import { listFixedValues } from './list-fixed-values.ts';

const copy = (values: Args): Args => ({ ...toRaw(values) });

/** Writes only what has changed, so that a `v-model` on another arg keeps what was typed. */
function applyChanges(target: Args, last: Args, next: Args): void {
  for (const name of Object.keys(last)) if (!(name in next)) delete target[name];
  for (const [name, value] of Object.entries(next))
    if (!(name in last) || !Object.is(toRaw(value), toRaw(last[name]))) target[name] = value;
}

/** Runs the decorators and the story, which may write to the context's args and globals. */
function call(storyFn: ContextStoryFn<Output>, context: StoryContext) {
  const outputs: unknown[] = [];
  const { args, globals } = context;
  const output = storyFn(Object.assign(context, { [OUTPUTS]: outputs }));
  return { output, args: copy(args), globals: copy(globals), fixed: listFixedValues(outputs) };
}

/** By mount, each arg that its decorators wrote: what it was, and the user's value at that time. */
const decoratorWrites = new WeakMap<object, { name: string; before: unknown; chosen: unknown }[]>();

/** The context keeps what is written to its args, but a decorator must not get its own result. */
function undoDecorators(args: Args, { hooks, unmappedArgs }: StoryContext): Args {
  for (const { name, before, chosen } of decoratorWrites.get(hooks) ?? []) {
    if (!Object.is(unmappedArgs[name], chosen)) continue;
    if (before === undefined) delete args[name];
    else args[name] = before;
  }
  return args;
}

const INPUTS = ['pointerdown', 'click', 'keydown', 'input'];

/** Returns a function that says whether the story has state that `play` or a person gave it. */
function watchUse({ playFunction, canvasElement, viewMode }: StoryContext): () => boolean {
  let isUsed = !!playFunction;
  const note = () => {
    isUsed = true;
  };
  // A story may teleport a part of itself, but on a docs page its controls are in that document too.
  const target = viewMode === 'docs' ? canvasElement : globalThis.document;
  for (const type of INPUTS) target?.addEventListener(type, note, true);
  onScopeDispose(() => {
    for (const type of INPUTS) target?.removeEventListener(type, note, true);
  });
  return () => isUsed;
}

/** Draws the story, inside a component's `setup`. `update` says whether that drawing still holds. */
function start(storyFn: ContextStoryFn<Output>, first: StoryContext) {
  const app = getCurrentInstance()?.appContext.app;
  const scope = getCurrentScope();
  const isUsed = watchUse(first);
  const given = copy(undoDecorators(toRaw(first.args), first));
  const args = reactive(first.args);
  const globals = reactive(first.globals);
  // `play` shares the args with the story.
  first.context.args = args;
  let last = call(storyFn, { ...first, args, globals });
  const { output, fixed } = last;
  const writes = Object.keys(last.args)
    .filter((name) => !Object.is(last.args[name], given[name]))
    .map((name) => ({ name, before: given[name], chosen: first.unmappedArgs[name] }));
  decoratorWrites.set(first.hooks, writes);

  /** A later run can `inject` as the first did, and its watchers end with the story. */
  function callAgain(context: StoryContext) {
    const plain = undoDecorators(copy(context.args), context);
    const run = () => call(storyFn, { ...context, args: plain, globals: copy(context.globals) });
    return scope?.run(() => app?.runWithContext?.(run) ?? run()) ?? last;
  }

  function update(context: StoryContext): boolean {
    const next = callAgain(context);
    applyChanges(args, last.args, next.args);
    applyChanges(globals, last.globals, next.globals);
    last = next;
    const changed = [...next.fixed.keys()].filter((at) => !Object.is(next.fixed[at], fixed[at]));
    const isSameLength = next.fixed.length === fixed.length;
    if ((isSameLength && !changed.length) || isUsed()) return true;
    // A value that is new in every run, such as a random id, does not come from the args.
    const again = callAgain(context).fixed;
    return isSameLength && !changed.some((at) => Object.is(next.fixed[at], again[at]));
  }

  return { output, update };
}

export interface LiveStory {
  /** Runs the story with this context. It is for the `draw` of `createLiveStory` to call. */
  run(storyFn: ContextStoryFn<Output>, context: StoryContext): void;
  /** Brings what is on show up to date. */
  update(): void;
  render(): VNode;
}

/**
 * A story's first run makes its component, from reactive args and globals. A later run is for its
 * hooks and decorators, and only changes those two objects. So the components keep their state.
 * An arg in the text of a template cannot follow, so such a story starts over if it has none to lose.
 */
export function createLiveStory(draw: () => void): LiveStory {
  const key = ref(0);
  let shown: ReturnType<typeof start> | undefined;
  const Story: Component = {
    setup: () => void draw(),
    render: () => shown?.output && h(shown.output),
  };
  return {
    run(storyFn, context) {
      if (!shown) shown = start(storyFn, context);
      else if (!shown.update(context)) {
        shown = undefined;
        key.value++;
      }
    },
    update: () => shown && draw(),
    render: () => h(Story, { key: key.value }),
  };
}
