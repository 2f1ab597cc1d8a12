import * as v from 'valibot';
import { cutText } from '../../../addons/api/text.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { formatProblem } from '../../../stories/protocol/format-problem.ts';
import type { TestResult, TestRun } from '../../../stories/protocol/test-results.ts';
import { defineTool, described, optional, printList } from '../tool.ts';
import type { Workbench } from '../workbench.ts';
import { findInput, STORY_INPUT } from './story-input.ts';

const MAX_TOLD_FAILURES = 20;
const MAX_TOLD_LENGTH = 1000;

const cut = (text: string) => cutText(text, MAX_TOLD_LENGTH);

function printFailure({ storyId, failure }: TestResult): string {
  const [frame] = failure?.frames ?? [];
  const heading = frame ? `${storyId}, at ${frame.file}:${frame.line}` : storyId;
  return [heading, failure?.message, failure?.diff]
    .flatMap((each) => (each ? cut(each) : []))
    .join('\n');
}

function printRun({ results, problems }: TestRun): string {
  const having = (status: string) => results.filter((each) => each.status === status);
  const counts = ['passed', 'failed', 'skipped']
    .filter((status) => having(status).length)
    .map((status) => `${having(status).length} ${status}`);
  const hasFailed = problems.length > 0 || having('failed').length > 0;
  const verdict = hasFailed ? 'Failed' : having('passed').length ? 'Passed' : 'No story was tested';
  const section = <Entry>(title: string, entries: Entry[], print: (entry: Entry) => string) =>
    entries.length ? `${title}\n${printList(entries, print, MAX_TOLD_FAILURES)}` : [];
  return [
    `${[verdict, counts.join(', ')].filter(Boolean).join(': ')}.`,
    section('Failures', having('failed'), printFailure),
    section('Files that failed', problems, (problem) => cut(formatProblem(problem))),
    section(
      'Notes',
      results.filter(({ notes }) => notes?.length),
      ({ storyId, notes = [] }) => `${storyId}: ${cut(notes.join(' '))}`,
    ),
  ]
    .flat()
    .join('\n\n');
}

export const testRun = defineTool<Workbench>()({
  name: 'test-run',
  description:
    "Tests stories in a browser, as `previewkit test` does: each must render, pass its play function, and pass the project's accessibility checks. Name a few while you work, and none at the end to test all.",
  schema: optional({ stories: described(v.array(STORY_INPUT), 'By default, every story.') }),
  isReadOnly: false,
  async run({ stories }, { project, getIndex, runTests }, signal) {
    if (
      stories?.some(({ props = {}, globals = {} }) => Object.keys({ ...props, ...globals }).length)
    )
      throw new UserError(
        'A test runs a story as it is written. story-inspect takes args and globals.',
      );
    const index = await getIndex();
    const ids = stories?.map((input) => findInput(input, index, project.root).id);
    return printRun(await runTests(ids, signal));
  },
});
