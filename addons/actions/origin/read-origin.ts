import { listCallers } from '../../api/source/list-callers.ts';
import type { Origin } from '../protocol.ts';
import { findReactHandler, type HandlerSource, REACT_ENTRY } from './react-frames.ts';
import { findTagHandler, TEMPLATE_ENTRY } from './template-frames.ts';

/** For an event that is being handled, the element that was given the handler. */
export const findHandlerSource = (event: unknown): HandlerSource | undefined =>
  findReactHandler(event) ?? findTagHandler(event);

/** What was noted at the time of a call. */
export interface Clues {
  stack: Error;
  handler?: HandlerSource;
}

/** A frame that only waits for the call, in Chromium's words and in Firefox's. */
const WAITING = /^\s+at async |^[^@]*\*[^@]*@/;

/** The callers that led straight to the call. */
function listDirectCallers(stack: string) {
  const lines = stack.split('\n');
  const end = lines.findIndex((line) =>
    [WAITING, REACT_ENTRY, TEMPLATE_ENTRY].some((each) => each.test(line)),
  );
  return listCallers(lines.slice(0, end < 0 ? undefined : end).join('\n'));
}

/** Formats the stacks, which is the costly part. */
export const readOrigin = ({ stack, handler }: Clues): Origin => ({
  callers: listDirectCallers(String(stack.stack)),
  handler: handler && {
    prop: handler.prop,
    // The first frame is React's `jsx`, and the second may be a wrapper of it, such as Emotion's.
    callers: handler.stacks.flatMap((each) => listCallers(String(each.stack)).slice(1, 3)),
    file: handler.file,
    tag: handler.tag,
  },
});
