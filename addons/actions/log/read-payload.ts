import { once } from '../../../logger/once.ts';
import { cutText } from '../../api/text.ts';
import { DEFAULT_LIMIT } from '../protocol.ts';
import { computeForeignArgs } from '../snapshot/compute-foreign-args.ts';
import { countCut, getField, isNode } from '../snapshot/nodes.ts';
import { takeSnapshot } from '../snapshot/take-snapshot.ts';
import { SNAPSHOT_VERSION, type Snapshot } from '../snapshot/types.ts';
import type { ActionDisplay, ActionsParameters } from '../types.ts';
import { CallRecord } from './call-record.ts';

const MAX_LIMIT = 100_000;
const MAX_NAME_LENGTH = 500;
/** Storybook's transport has cut the value already, so this only stops endless ones. */
const FOREIGN_DEPTH = 25;
/** A `Date` cannot hold a time much further from 1970 than this. */
const FURTHEST_TIME = 8e15;
const CLASS_TAGS = ['__className__', '_constructor-name_', '__isClassInstance__'];

export interface Call {
  /** The id under which the preview holds its live values. Storybook's own events have none. */
  id: string | undefined;
  name: string;
  time: number;
  limit: number;
  /** Whether `limit` is the action's own, and not the story's or the default. */
  choseLimit: boolean;
  clearOnStoryChange: boolean;
  record: CallRecord;
  /** Whether it is a line of the console, and no action. */
  isMessage?: boolean;
  /** The label of its frame, where several frames share the panel. */
  frame?: string;
}

function computeLimit(limit: unknown): number {
  // As in Storybook, 0 means no limit.
  if (limit === 0 || limit === Infinity) return MAX_LIMIT;
  const isCount = typeof limit === 'number' && limit >= 1;
  if (isCount && limit <= MAX_LIMIT) return Math.floor(limit);
  const used = isCount ? MAX_LIMIT : DEFAULT_LIMIT;
  if (limit != null) {
    once.warn(
      `previewkit: the \`limit\` of an action must be a number of rows up to ${MAX_LIMIT}, so ${used} is used.`,
    );
  }
  return used;
}

/** Undoes what telejson does to a name that looks like a date, and what `protectPayload` does. */
function computeName(name: unknown): string {
  const text = name instanceof Date ? name.toJSON() : name;
  return cutText(String(text ?? ''), MAX_NAME_LENGTH).replace(/^\u200b_/, '_');
}

/** Turns the fields in which telejson sends the name of a class back into that name. */
function nameClasses(value: Snapshot): void {
  if (!isNode(value) || !value.entries) return;
  for (const entry of value.entries) nameClasses(entry[1]);
  const name = getField(value, '__className__') ?? getField(value, '_constructor-name_');
  if (typeof name !== 'string') return;
  const cut = countCut(value);
  value.name = name;
  value.entries = value.entries.filter(([key]) => !CLASS_TAGS.includes(key as string));
  value.size = value.entries.length + cut;
}

function recordForeignArgs(args: unknown): string {
  const root = takeSnapshot(computeForeignArgs(args), [], { depth: FOREIGN_DEPTH });
  nameClasses(root);
  return JSON.stringify(root);
}

/** Reads the payload of an action event, ours or Storybook's. One that is neither gets a warning. */
export function readPayload(payload: unknown, parameters?: ActionsParameters): Call | undefined {
  try {
    const { id, data, options, time, version, snapshot, frame } = payload as Partial<
      ActionDisplay & { frame: unknown }
    >;
    if (typeof data === 'object' && data) {
      const isOurs = version === SNAPSHOT_VERSION && typeof snapshot === 'string';
      const { limit = DEFAULT_LIMIT, clearOnStoryChange = true } = options ?? {};
      // Every payload spells out the defaults, so only another value outranks a parameter.
      const own = computeLimit(limit);
      const choseLimit = own !== DEFAULT_LIMIT;
      return {
        id: isOurs && typeof id === 'string' ? id : undefined,
        name: computeName(data.name),
        time: typeof time === 'number' && Math.abs(time) < FURTHEST_TIME ? time : Date.now(),
        limit: choseLimit ? own : computeLimit(parameters?.limit),
        choseLimit,
        clearOnStoryChange: !!clearOnStoryChange && parameters?.clearOnStoryChange !== false,
        record: new CallRecord(isOurs ? snapshot : recordForeignArgs(data.args)),
        ...(typeof frame === 'string' && { frame }),
      };
    }
  } catch {
    // Reported below.
  }
  once.warn('previewkit: an action event was ignored: its payload needs `data: { name, args }`.');
  return undefined;
}
