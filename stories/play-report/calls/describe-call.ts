import { getFocused } from '../../../addons/api/get-focused.ts';
import type { PlayCall } from '../../../addons/play/protocol.ts';
import type { Call } from './active-log.ts';
import { printArgument } from './print-argument.ts';

const MAX_CALL_ELEMENTS = 100;

/** The calls of `userEvent` that go to the focused element. */
const USES_FOCUS = ['keyboard', 'tab', 'copy', 'cut', 'paste'];

type Hide = (text: string) => string;

/**
 * A call as it might have been written.
 * @param hide Takes passwords out of any text.
 * @param hideInArgs The same, for the texts among the call's own arguments.
 */
export function printCall(
  { owner, path, args }: Call,
  canvasElement: unknown,
  hide: Hide,
  hideInArgs: Hide,
): PlayCall['code'] {
  const printOwner = () => {
    if (typeof owner !== 'object') return owner;
    if (owner.name === 'within' && owner.value === canvasElement) return 'canvas';
    return `${owner.name}(${printArgument(owner.value, hide)})`;
  };
  const lead = printOwner();
  const list = args.map((arg) => printArgument(arg, isElement(arg) ? hide : hideInArgs));
  return [lead ? `${lead}.` : '', path.join('.'), `(${list.join(', ')})`];
}

export function isElement(value: unknown): value is Element {
  try {
    return value instanceof Element;
  } catch {
    // A revoked proxy.
    return false;
  }
}

/** The elements that a value is or lists. */
export function toElements(value: unknown): Element[] {
  try {
    const isList = Array.isArray(value) || value instanceof NodeList;
    const { slice } = Array.prototype;
    return (isList ? slice.call(value, 0, MAX_CALL_ELEMENTS) : [value]).filter(isElement);
  } catch {
    return [];
  }
}

/** The elements that a call acts on or checks. Those of a query are in its result. */
export function getElements({ kind, owner, path: [name = ''], args: [first] }: Call): Element[] {
  if (kind === 'query') return [];
  if (typeof owner === 'object') return toElements(owner.value);
  if (owner !== 'userEvent') return toElements(first);
  if (USES_FOCUS.includes(name))
    return toElements(getFocused()).filter((each) => each !== document.body);
  if (name !== 'pointer') return toElements(first);
  return toElements([first].flat().map((action) => Object(action).target));
}
