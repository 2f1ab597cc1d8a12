import type { StoryFacts } from '../capture/driven-page.ts';
import { listSome } from '../protocol/format-problem.ts';
import type { InspectRequest } from '../protocol/inspection.ts';

/** A note for each arg or global that will not do what the caller meant it to. */
export function checkRequest({ args = {}, globals = {} }: InspectRequest, facts: StoryFacts) {
  const { names, choices } = facts;
  const describeUnknown = (kind: string, given: object, known: string[] = []) =>
    Object.keys(given)
      .filter((name) => !known.includes(name))
      .map(
        (name) =>
          `The story declares no ${kind} "${name}", so it may have no effect.${known.length ? ` It has ${listSome(known)}.` : ''}`,
      );
  const offered = Object.keys(choices).filter((name) => choices[name]?.length);
  const isOffList = ([name, value]: [string, unknown]) =>
    typeof value === 'string' && offered.includes(name) && !choices[name]?.includes(value);
  return [
    ...describeUnknown('arg', args, names?.args),
    ...describeUnknown('global', globals, [...new Set([...offered, ...(names?.globals ?? [])])]),
    ...Object.entries(globals)
      .filter(isOffList)
      .map(
        ([name, value]) =>
          `The toolbar has no ${name} "${value}". It has ${listSome(choices[name]?.map(String) ?? [])}.`,
      ),
    ...Object.keys(globals)
      .filter((name) => names?.fixedGlobals.includes(name))
      .map((name) => `The story sets the global "${name}" itself, so the given value is not used.`),
  ];
}
