import type { StoryTest } from '../../../../stories/protocol/test-results.ts';
import type { Status, StatusValue } from '../status/statuses.ts';

export const TESTS_ID = 'previewkit/tests';

/** What the sidebar makes of a result, from the most urgent. `word` follows a number, or stands alone. */
export const OUTCOMES = {
  failed: { word: 'failed', value: 'status-value:error' },
  warned: { word: 'with warnings', value: 'status-value:warning' },
  outdated: { word: 'out of date', value: 'status-value:modified' },
  passed: { word: 'passed', value: 'status-value:success' },
  skipped: { word: 'skipped', value: 'status-value:unknown' },
} satisfies Record<string, { word: string; value: StatusValue }>;

export type Outcome = keyof typeof OUTCOMES;

/** A failure stays one after an edit, until a run has shown that the edit mends it. */
export function getOutcome({ result, isStale }: StoryTest = {}): Outcome | undefined {
  if (result?.status !== 'passed') return result?.status;
  if (isStale) return 'outdated';
  return result.notes?.length ? 'warned' : 'passed';
}

/** The ids of the stories with each outcome that any has, in the order of `OUTCOMES`. */
export function groupByOutcome(stories: ReadonlyMap<string, StoryTest>): Map<Outcome, string[]> {
  const groups = new Map((Object.keys(OUTCOMES) as Outcome[]).map((key) => [key, [] as string[]]));
  for (const [id, test] of stories) {
    const outcome = getOutcome(test);
    if (outcome) groups.get(outcome)?.push(id);
  }
  return new Map([...groups].filter(([, ids]) => ids.length));
}

/** The first line of a failure whose next line has the error itself. */
const PREAMBLE = /^previewkit: an error was not handled.*\n/;

function describe({ result, isStale }: StoryTest): string {
  const text = result?.failure?.message ?? result?.notes?.[0] ?? '';
  const [cause = ''] = text.replace(PREAMBLE, 'Unhandled ').split('\n');
  if (!isStale) return cause;
  return result?.failure ? `Before your last edit: ${cause}` : 'It passed before your last edit';
}

/** The mark beside a story. One of which nothing is known has none. */
export function toStatus(storyId: string, test: StoryTest): Status | undefined {
  const outcome = getOutcome(test);
  const common = { typeId: TESTS_ID, storyId, title: 'Test' };
  if (test.isDue) return { ...common, value: 'status-value:pending', description: '' };
  return outcome && { ...common, value: OUTCOMES[outcome].value, description: describe(test) };
}
