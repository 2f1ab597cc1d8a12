import { getOwn, isData } from '../../../../addons/args-table/values/is-data.ts';
import { isSame } from '../../../../addons/args-table/values/is-same.ts';
import { listOptions } from '../../../../addons/args-table/values/list-options.ts';
import { isStandIn, StandIns } from '../../../../addons/args-table/values/stand-ins.ts';
import type { Args, StoryData } from '../../../../channel/events.ts';
import type { ArgChange, SavedValue } from '../../../../stories/protocol/saving.ts';

const CYCLE = /^‹cycle, \d+ up›$/;

function fromStandIn(text: string, standIns: StandIns): SavedValue {
  const value = standIns.toValue(text, undefined);
  if (value === text && !CYCLE.test(text)) return text;
  const isLiteral = ['undefined', 'number', 'bigint'].includes(typeof value);
  return [isLiteral ? 'literal' : 'opaque', text.slice(1, -1)];
}

function toSaved(data: unknown, standIns: StandIns): SavedValue {
  if (data === undefined) return ['literal', 'undefined'];
  if (isStandIn(data)) return fromStandIn(data as string, standIns);
  if (data instanceof Date) return ['date', data.toISOString()];
  if (Array.isArray(data)) return ['list', data.map((each) => toSaved(each, standIns))];
  if (!isData(data)) return data as SavedValue;
  return Object.fromEntries(
    Object.entries(data).map(([key, each]) => [key, toSaved(each, standIns)]),
  );
}

/**
 * The args that differ from a story's own, in the form that the dev server takes.
 * @param inherited The args of its meta and of the project.
 */
export function computeChanges(
  { initialArgs, argTypes }: Pick<StoryData, 'initialArgs' | 'argTypes'>,
  args: Args,
  inherited: Args,
): ArgChange[] {
  return Object.keys({ ...initialArgs, ...args }).flatMap((name) => {
    const [before, after] = [getOwn(initialArgs, name), getOwn(args, name)];
    if (isSame(before, after)) return [];
    const standIns = new StandIns();
    const convert = (value: unknown) => toSaved(standIns.toData(value), standIns);
    return {
      name,
      after: convert(after),
      before: convert(before),
      isInherited: getOwn(inherited, name) !== undefined,
      options: listOptions(getOwn(argTypes, name)).map(convert),
    };
  });
}
