import { count } from '../../../addons/api/text.ts';
import { describeCause } from '../../../stories/protocol/describe-cause.ts';
import type { DiffReport } from '../../../stories/protocol/diff-report.ts';
import type { CauseGroup } from '../../../stories/protocol/group-causes.ts';
import { describePlace, describeReach, nameStories, type Reason, summarise } from './summarise.ts';

/** The first line. A bot can find its earlier comment by it. */
export const MARKDOWN_START = '<!-- previewkit diff -->';

/** GitHub takes 65,536 characters. The rest is for the headings, and for what a bot adds. */
const MAX_MARKDOWN_BYTES = 60_000;

/**
 * One line as a code span, which is the only place where GitHub links no address, mention or issue.
 * These go in lists, since a table would give pipes a meaning even there.
 */
function toCode(text: string): string {
  const longest = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longest + 1);
  const space = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return `${fence}${space}${text}${space}${fence}`;
}

function formatCause(group: CauseGroup): string {
  const { cause, stories } = group;
  const line = `${toCode(cause.id)} ${toCode(describeCause(cause))}`;
  if (cause.kind === 'story') return line;
  const place = describePlace(cause);
  const names = nameStories(
    stories.map(({ id }) => id),
    toCode,
  );
  return `${line}${place && ` at ${toCode(place)}`}\\\n  ${describeReach(group)}: ${names}`;
}

const formatReason = ({ text, stories }: Reason) =>
  `${nameStories(stories, toCode)}\\\n  ${toCode(text)}`;

interface Section {
  title: string;
  entries: string[];
}

/** The sections take turns, so a thousand causes leave room for the one unstable story. */
function formatWithinLimit(sections: Section[]): string[] {
  const queues = sections.map((section) => ({ ...section, shown: [] as string[] }));
  const longest = Math.max(0, ...sections.map(({ entries }) => entries.length));
  let room = MAX_MARKDOWN_BYTES;
  for (let index = 0; index < longest && room > 0; index++) {
    for (const { entries, shown } of queues.filter(({ entries }) => index < entries.length)) {
      const line = `- ${entries[index]}\n`;
      room -= Buffer.byteLength(line);
      if (room >= 0) shown.push(line);
    }
  }
  return queues.map(({ title, entries, shown }) => {
    const rest = entries.length - shown.length;
    const more = rest ? `- and ${count(rest, 'other')}, in the review` : '';
    return `### ${title}\n\n${shown.join('')}${more}`.trim();
  });
}

/** A summary for a pull request. */
export function formatMarkdown(report: DiffReport): string {
  const { base, verdict, causes, reasons, notes, totals } = summarise(report);
  const sections = [
    ...causes.map(({ title, groups }) => ({ title, entries: groups.map(formatCause) })),
    ...reasons.map(({ title, groups }) => ({ title, entries: groups.map(formatReason) })),
    ...(notes.length ? [{ title: 'Notes', entries: notes.map(toCode) }] : []),
  ];
  const isOpen = causes.some(({ groups }) => groups.some(({ cause }) => !cause.accepted));
  const advice =
    'To accept them all, run `previewkit diff --accept` and commit the file that it writes. `--accept ID,ID` accepts some.';
  const blocks = [
    MARKDOWN_START,
    `## previewkit diff: ${verdict.toLowerCase()}`,
    `Compared with ${toCode(base)}. ${totals}.`,
    ...formatWithinLimit(sections),
    ...(isOpen ? [advice] : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}
