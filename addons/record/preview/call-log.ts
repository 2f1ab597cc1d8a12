import { isObject, readField } from '../../api/read-field.ts';
import type { Step } from '../code/step.ts';
import { describeArguments, isSpecific, printValues } from '../code/values.ts';

const SPY_DEPTH = 4;

const HOVER_EVENT = /^(pointer|mouse)(over|out|enter|leave)$/;
/** No step repeats these. */
const STRAY_EVENT = /move$|^(scroll|wheel|resize|animation|transition)/;
/** A person and user-event do not cause the same number of these. */
const UNEVEN_EVENT = /^(key|focus|blur|select)/;
const DIRECT_EVENT = /^(click|dblclick|contextmenu|input|change|submit|reset|key|pointer|mouse)/;
const LEAVING = /(leave|out|end)$/i;

export const MODIFIER_KEYS = ['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock', 'Fn'];

interface Spy {
  path: string[];
  /** Each call's arguments. */
  read(): unknown[][];
  count: number;
  /** Whether a replay calls it as often. */
  isCounted: boolean;
  isImplicit?: boolean;
}

export interface Call {
  spy: Spy;
  args: unknown[];
  number: number;
  /** Set for a call that came after the event that caused it. */
  wait?: number;
}

function findSpies(holder: unknown, path: string[] = []): Spy[] {
  if (typeof holder === 'function' && readField(holder, '_isMockFunction')) {
    const read = () => readField(readField(holder, 'mock'), 'calls') as unknown[][];
    return [{ path, read, count: read().length, isCounted: true }];
  }
  const isPlain = isObject(holder) && Object.getPrototypeOf(holder) === Object.prototype;
  if (!isPlain || '$$typeof' in holder || path.length >= SPY_DEPTH) return [];
  return Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([key, { value }]) =>
    findSpies(value, [...path, key]),
  );
}

/** Matches the logged actions with the spies among the args, which are all that a `play` can ask. */
export class CallLog {
  readonly calls: Call[] = [];
  /** The names of the actions that no such spy logged. */
  readonly unreachable = new Set<string>();
  private readonly spies: Spy[];

  constructor(args: object) {
    this.spies = findSpies(args);
  }

  addSpies(args: object): void {
    const known = this.spies.map(({ path }) => path.join());
    this.spies.push(...findSpies(args).filter(({ path }) => !known.includes(path.join())));
  }

  /** Takes the payload of an action, as it is logged. Returns the calls that a hover made. */
  note(action: unknown, wait: number): Call[] {
    const name = String(readField(readField(action, 'data'), 'name'));
    const called = this.spies.filter((spy) => spy.read().length !== spy.count);
    // A spy around an `action()` may log twice.
    const isKnown = this.spies.some(({ path, count }) => count && path.at(-1) === name);
    if (!called.length && !isKnown) this.unreachable.add(name);
    const { event } = window;
    const cause = event?.type ?? '';
    const isStray =
      STRAY_EVENT.test(cause) || MODIFIER_KEYS.includes(String(readField(event, 'key')));
    const isHover = HOVER_EVENT.test(cause);
    const calls = called.map((spy) => {
      spy.count = spy.read().length;
      spy.isImplicit ||= readField(readField(action, 'options'), 'implicit') === true;
      if (isStray || isHover || UNEVEN_EVENT.test(cause)) spy.isCounted = false;
      const args = spy.read().at(-1) ?? [];
      return { spy, args, number: spy.count, wait: DIRECT_EVENT.test(cause) ? undefined : wait };
    });
    if (isHover) return calls.filter(({ spy }) => !LEAVING.test(spy.path.join()));
    if (!isStray) this.calls.push(...calls);
    return [];
  }
}

/** One assertion for each spy, on its last call. */
export function assertCalls(calls: Call[]): Step[] {
  const lastCalls = new Map(calls.map((call) => [call.spy, call]));
  return [...lastCalls.values()].map(({ spy, args, number, wait }) => {
    const step = { type: 'calls', path: spy.path, isImplicit: spy.isImplicit, wait } as const;
    const values = describeArguments(args);
    const first = calls.find((call) => call.spy === spy)?.number ?? number;
    const earlier = spy.read()[first - 2];
    // The same values as before the step would pass without a new call.
    const isRepeat = !!earlier && printValues(describeArguments(earlier)) === printValues(values);
    if (values.some(isSpecific) && !(isRepeat && spy.isCounted)) return { ...step, values };
    return spy.isCounted ? { ...step, times: number } : step;
  });
}
