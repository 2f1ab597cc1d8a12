import { cutText } from '../../../addons/api/text.ts';
import { compareErrors } from './compare-logs.ts';
import type { Difference } from './compare-takes.ts';

const SHOWN_LENGTH = 60;

const quote = (value: string | null | undefined) =>
  value == null ? 'none' : `“${cutText(value, SHOWN_LENGTH)}”`;

function describeFirst({ takes, findings, restyled, moved }: Difference): string {
  const [finding] = [...compareErrors(takes), ...findings];
  const say = (what: string, was?: string | null, now?: string | null) =>
    `${what} was ${quote(was)} and then ${quote(now)}`;
  if (finding) {
    const { element, name } = finding;
    return say(element ? `the ${name} of ${element}` : `its ${name}`, finding.old, finding.new);
  }
  const [first] = restyled;
  const [name] = first?.properties ?? [];
  if (first && name)
    return say(
      `the ${name} of ${first.head.label}`,
      first.base.style[name],
      first.head.style[name],
    );
  const last = moved.at(-1);
  return last
    ? `${last.head.label} had another place or size`
    : 'its pixels differed, and nothing else did';
}

/** Why two takes of the same side are not alike, as sentences. */
export function describeUnrest(difference: Difference): string {
  const { base, head } = difference.takes;
  const clauses = [...new Set([...base.unrest, ...head.unrest])];
  const hint = clauses.length ? ` Note that ${clauses.join(', and ')}.` : '';
  return `It differs from itself: ${describeFirst(difference)}.${hint}`;
}
