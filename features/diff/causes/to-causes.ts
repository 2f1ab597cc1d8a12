import { hashText } from '../../../server/system/hash-text.ts';
import type { Cause, CauseKind, Mark } from '../../../stories/protocol/diff-report.ts';
import type { Finding } from '../finding.ts';
import type { Edit } from '../sides/types.ts';
import { findEditedLine } from './find-edited-line.ts';

/** One more cause stands for the rest. */
const MAX_CAUSES = 20;
const MAX_CAUSE_LENGTH = 300;
/** How much of what two long values share is kept before their first difference. */
const LEAD = 60;
export const MAX_MARKS = 200;

/** From what most often leads to the others. */
const KINDS: CauseKind[] = [
  'error',
  'story',
  'variable',
  'element',
  'text',
  'image',
  'style',
  'attribute',
  'action',
  'a11y',
  'console',
  'box',
  'pixels',
];

/** This comes before the kind. What a script has `placed` may only follow from the layout. */
const RANKS = { error: 0, edited: 1, switch: 2, other: 3, placed: 4 };

/** Their values depend on the machine's fonts, so the edits stand for them. */
const MEASURED: CauseKind[] = ['box', 'pixels'];

/** What a story's findings are judged by. */
export interface Evidence {
  /** To the files that went into the story's page. */
  edits: Edit[];
  /** Stands for the change where no edit is known. */
  pictures: string;
}

const shorten = (value: string | null) =>
  value && value.length > MAX_CAUSE_LENGTH ? `${value.slice(0, MAX_CAUSE_LENGTH - 1)}…` : value;

/** Of two long values, it keeps the part in which they differ. */
function shortenValues({ old: was, new: now }: Pick<Finding, 'old' | 'new'>) {
  let shared = 0;
  while (was && now && shared < was.length && was[shared] === now[shared]) shared++;
  const isHidden = shared > MAX_CAUSE_LENGTH / 2;
  const cut = (value: string | null) =>
    shorten(value && isHidden ? `…${value.slice(shared - LEAD)}` : value);
  return { old: cut(was), new: cut(now) };
}

function computeId(finding: Finding, { edits, pictures }: Evidence): string {
  const { kind, element, name, place } = finding;
  const change = edits.length ? edits.map(({ digest }) => digest).sort() : pictures;
  // A new story is accepted as it is now, so a further edit makes it a new cause.
  const isNewStory = kind === 'story' && name === 'added';
  const values = isNewStory || MEASURED.includes(kind) ? change : [finding.old, finding.new];
  return hashText(JSON.stringify([kind, element, name, values, place?.file, finding.detail]));
}

function mergeEqual(findings: Finding[], evidence: Evidence): Map<string, Finding> {
  const merged = new Map<string, Finding>();
  for (const finding of findings) {
    const id = computeId(finding, evidence);
    const known = merged.get(id) ?? { ...finding, marks: [] };
    merged.set(id, known);
    if (known.marks.length < MAX_MARKS) known.marks.push(...finding.marks.slice(0, MAX_MARKS));
  }
  return merged;
}

function locate(id: string, finding: Finding, edits: Edit[]) {
  const { kind, place, mayFollowLayout } = finding;
  // A rule that was not edited may take its value from a line that was, as from a Sass variable.
  const line = findEditedLine(finding, edits);
  const isLikely = line ? 'edited' : mayFollowLayout ? 'placed' : 'other';
  const rank = RANKS[kind === 'error' ? kind : finding.switchesRules ? 'switch' : isLikely];
  return { id, finding, place: line ?? (place && { file: place.file, line: place.line }), rank };
}

/** Names a story's findings, and puts the most likely first. */
export function toCauses(
  findings: Finding[],
  evidence: Evidence,
): { causes: Cause[]; marks: Mark[] } {
  const all = [...mergeEqual(findings, evidence)]
    .map(([id, finding]) => locate(id, finding, evidence.edits))
    .sort(
      (one, other) =>
        one.rank - other.rank ||
        KINDS.indexOf(one.finding.kind) - KINDS.indexOf(other.finding.kind),
    );
  const hasMover = all.some(({ rank, finding }) => rank === RANKS.edited && finding.marks.length);
  // A class that was renamed along with an edit to its rule has switched nothing.
  const hasOldRule = all.some(
    ({ rank, finding }) => rank === RANKS.other && /style|variable/.test(finding.kind),
  );
  const kept = all.filter(({ rank }) =>
    rank === RANKS.placed ? !hasMover : rank !== RANKS.switch || hasOldRule,
  );
  const rest = kept.length > MAX_CAUSES + 1 ? kept.splice(MAX_CAUSES) : [];
  if (rest.length) {
    const marks = rest.flatMap(({ finding }) => finding.marks).slice(0, MAX_MARKS);
    const finding: Finding = {
      kind: 'element',
      element: '',
      name: 'further changes',
      old: null,
      new: `${rest.length}`,
      marks,
    };
    kept.push({
      id: hashText(rest.map(({ id }) => id).join()),
      finding,
      place: undefined,
      rank: RANKS.other,
    });
  }
  return {
    causes: kept.map(({ id, place, finding: { kind, element, name, computed, ...values } }) => ({
      id,
      kind,
      element: shorten(element) ?? '',
      name,
      ...shortenValues(values),
      ...(computed && { computed }),
      ...place,
      accepted: false,
    })),
    marks: kept.flatMap(({ id, finding }) => [
      ...new Map(
        finding.marks.map((mark) => [JSON.stringify(mark), { cause: id, ...mark }]),
      ).values(),
    ]),
  };
}
