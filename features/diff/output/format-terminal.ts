import { count, countStories } from '../../../addons/api/text.ts';
import { describeCause } from '../../../stories/protocol/describe-cause.ts';
import type { DiffReport } from '../../../stories/protocol/diff-report.ts';
import type { CauseGroup } from '../../../stories/protocol/group-causes.ts';
import { describePlace, describeReach, nameStories, type Reason, summarise } from './summarise.ts';
import { toLogText } from './to-log-text.ts';

const MAX_PRINTED_ENTRIES = 40;

function formatCause(group: CauseGroup): string {
  const { cause, stories } = group;
  const line = `${cause.id}  ${describeCause(cause)}`;
  if (cause.kind === 'story') return line;
  const parts = [line, describePlace(cause), describeReach(group)].filter(Boolean);
  return `${parts.join('   ')}\n${' '.repeat(10)}in ${nameStories(stories.map(({ id }) => id))}`;
}

const formatReason = ({ text, stories }: Reason) =>
  `${countStories(stories.length)}: ${text}\n${' '.repeat(10)}in ${nameStories(stories)}`;

function formatSection<Entry>(title: string, entries: Entry[], format: (entry: Entry) => string) {
  const lines = entries.slice(0, MAX_PRINTED_ENTRIES).map(format);
  const rest = entries.length - lines.length;
  if (rest) lines.push(`and ${count(rest, 'other')}, in the review`);
  return `${title}\n${lines.join('\n').replace(/^/gm, '  ')}`;
}

/** The result as the terminal shows it. */
export function formatTerminal(report: DiffReport): string {
  const { base, verdict, causes, reasons, notes, totals } = summarise(report);
  const sections = [
    ...causes.map(({ title, groups }) => formatSection(title, groups, formatCause)),
    ...reasons.map(({ title, groups }) => formatSection(title, groups, formatReason)),
    ...(notes.length ? [formatSection('Notes', notes, (note) => note)] : []),
    `Compared with ${base}. ${totals}. ${verdict}.`,
  ];
  return toLogText(sections.join('\n\n'));
}
