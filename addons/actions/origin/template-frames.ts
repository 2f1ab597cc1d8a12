// All that finding a call's origin knows of Vue and Svelte.
import { findWrittenTag } from '../../api/source/find-written-tag.ts';
import type { HandlerSource } from './react-frames.ts';

/** Where they start to run a handler or an effect. What lies below only woke them. */
export const TEMPLATE_ENTRY =
  /\b(invoker|flushJobs|handle_event_propagation|target_handler|update_reaction)\b.*\/deps\//;

/** For a DOM event that is being handled on an element of a `.vue` or `.svelte` file. */
export function findTagHandler(event: unknown): HandlerSource | undefined {
  if (!(event instanceof Event && event.currentTarget instanceof Element)) return undefined;
  const tag = findWrittenTag(event.currentTarget);
  const prop = `${tag?.file.endsWith('.vue') ? '@' : 'on'}${event.type}`;
  return tag && { prop, stacks: [], tag };
}
