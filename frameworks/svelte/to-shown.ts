import type { Component } from 'svelte';
import type { StoryContext } from '../../addons/api/preview/types.ts';
import { isObject } from '../../addons/api/read-field.ts';
import type { Args } from '../../channel/events.ts';
import { EVENT_PREFIX } from './event-args.ts';

/** What a story or a decorator gave, ready to be mounted. */
export interface Shown {
  Component: Component<Args>;
  props: Args;
  /** Hears of what it throws, before any boundary in a decorator does. */
  onerror?(error: unknown): void;
}

/** Listeners go where Svelte's `mount` puts its `events`. */
function toProps(given: unknown, on: unknown): Args {
  const props: Args = {};
  const events: Args = isObject(on) ? { ...on } : {};
  for (const [name, value] of Object.entries(given ?? {})) {
    if (!name.startsWith(EVENT_PREFIX)) props[name] = value;
    else if (typeof value === 'function') events[name.slice(EVENT_PREFIX.length)] ??= value;
  }
  return Object.keys(events).length ? { ...props, $$events: events } : props;
}

/**
 * Reads `{ Component, props }`, a component alone, or a module that holds either. Without a
 * component, it is that of the meta.
 */
export function toShown(output: unknown, { id, component }: StoryContext): Shown {
  const result = isObject(output) && 'default' in output ? output.default : output;
  const fields: Args =
    result && typeof result !== 'object' ? { Component: result } : { ...Object(result) };
  const { Component = component, props, on } = fields;
  if (typeof Component === 'function') return { ...fields, Component, props: toProps(props, on) };
  throw new Error(
    `previewkit: the story "${id}" has no Svelte component to render. Give its default export a \`component\`, or return \`{ Component, props }\` from its \`render\` and its decorators.`,
  );
}
