// @vitest-environment node
import { createProcessor } from '@mdx-js/mdx';
import fc from 'fast-check';
import type { Nodes } from 'mdast';
import remarkGfm from 'remark-gfm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { formatMarkdown, MARKDOWN_START } from '../../../features/diff/output/format-markdown.ts';
import { formatTerminal } from '../../../features/diff/output/format-terminal.ts';
import { Progress } from '../../../features/diff/output/progress.ts';
import { describeCause } from '../../../stories/protocol/describe-cause.ts';
import { groupCauses } from '../../../stories/protocol/group-causes.ts';
import { runs } from '../../support/runs.ts';
import { makeCause, makeReport, makeShot, makeStory, toId } from './make-report.ts';

const padding = makeCause(1, { file: 'src/button.css', line: 14 });
const danger = makeCause(2, {
  kind: 'variable',
  element: ':root',
  name: '--danger',
  old: '#c00',
  new: '#b00',
});
const amount = makeCause(3, {
  kind: 'action',
  element: 'onSubmit',
  name: 'amount',
  old: '1250',
  new: '12.5',
});

const REPORT = makeReport(
  [
    makeStory('form', [amount], { shots: [makeShot({ changedPixels: 0 })] }),
    makeStory('save', [padding]),
    makeStory('delete', [padding, danger], {
      shots: [
        makeShot(),
        makeShot({ name: 'dark', status: 'unstable', reason: 'Its pixels differ' }),
      ],
    }),
    makeStory('old', [makeCause(4, { accepted: true })]),
    makeStory('chart', [], { status: 'broken', reason: 'No data' }),
    makeStory('badge'),
  ],
  { notes: ['The lockfile differs.'] },
);

/** A report that has `text` wherever a project's words can be. */
const fill = (text: string, causes = 1) =>
  makeReport(
    [
      ...Array.from({ length: causes }, (_, index) =>
        makeStory(text, [
          makeCause(index, { element: text, name: text, old: text, new: text, file: text }),
        ]),
      ),
      makeStory(text, [], { status: 'unstable', reason: text }),
    ],
    { base: { label: text }, notes: [text] },
  );

const PIECES = [
  '`',
  '```',
  '|',
  '\\',
  '\n',
  '\r',
  '\n\n# ',
  ' ',
  '<img src=x>',
  '</details>',
  '<!--',
  '[a](b)',
  '![a](b)',
  '@team',
  '#123',
  'www.example.com',
  '*',
  '~~~',
  '&amp;',
  '$',
  '::error::',
  '##[error]',
  '##vso[task.complete]',
  '\x1b[2J',
  '\x9b',
  '\u202e',
  '\u2028',
  '\0',
  '😀',
];
const awkward = fc.array(fc.constantFrom(...PIECES), { minLength: 1 }).map((all) => all.join(''));

const flatten = (node: Nodes): Nodes[] => [
  node,
  ...('children' in node ? node.children.flatMap(flatten) : []),
];
const gfm = createProcessor({ format: 'md', remarkPlugins: [remarkGfm] });
const parse = (markdown: string) => flatten(gfm.parse(markdown));

test('errors come first, then the likeliest causes, then those of more stories', () => {
  const error = makeCause(9, { kind: 'error' });
  const stories = [
    makeStory('a', [amount, danger]),
    makeStory('b', [padding, danger]),
    makeStory('c', [padding, danger, error]),
  ];
  expect(groupCauses({ stories }).map(({ cause, stories }) => [cause, stories.length])).toEqual([
    [error, 1],
    [padding, 2],
    [amount, 1],
    [danger, 3],
  ]);
});

test('a cause has the same pixels only if every one of its stories has', () => {
  const same = makeStory('a', [amount], { shots: [makeShot({ changedPixels: 0 })] });
  const others = [same, makeStory('b', [amount]), { ...same, status: 'added' as const }];
  const answers = others.map((other) => groupCauses({ stories: [same, other] })[0].hasSamePixels);
  expect(answers).toEqual([true, false, false]);
});

test.each([
  [{ ...danger, element: '.dark' }, '.dark  --danger #c00 → #b00'],
  [makeCause(1, { old: null }), '.button  padding-inline (none) → 16px'],
  [makeCause(1, { kind: 'text', name: '', old: 'Save', new: '' }), '.button  "Save" → ""'],
  [makeCause(1, { old: `${'x'.repeat(99)}1`, new: `${'x'.repeat(99)}2` }), /x1 → …x+2$/],
])('describes a cause: %#', (cause, expected) => {
  expect(describeCause(cause)).toMatch(expected);
});

test('the terminal lists causes, then stories that could not be compared, notes and totals', () => {
  expect(formatTerminal(REPORT)).toBe(`Changes
  00000001  .button  padding-inline 12px → 16px   src/button.css:14   2 stories
            in save, delete
  00000003  onSubmit  amount: 1250 → 12.5   1 story, with the same pixels
            in form
  00000002  --danger  #c00 → #b00   1 story
            in delete

Accepted
  00000004  .button  padding-inline 12px → 16px   1 story
            in old

Broken on both sides
  1 story: No data
            in chart

Unstable, so not compared
  1 story: Its pixels differ
            in delete (dark)

Notes
  The lockfile differs.

Compared with main (c0ffee00). 6 stories: 4 changed, 1 broken, 1 same. 3 causes to accept.`);
});

test("a project's text gives no command to a terminal or to CI", () => {
  const check = (text: string) => {
    const lines = formatTerminal(fill(text)).split('\n');
    expect(lines).toHaveLength(formatTerminal(fill('plain')).split('\n').length);
    for (const line of lines) expect(line).not.toMatch(/^\s*::|##\w*\[|[\p{Cc}\u2028\u202e]/u);
  };
  fc.assert(fc.property(awkward, check), { seed: 1, numRuns: runs(100) });
});

test("in Markdown, a project's text is all in code spans, and changes nothing around them", () => {
  const getFrame = (text: string) =>
    parse(formatMarkdown(fill(text))).map((node) =>
      node.type === 'text' || node.type === 'html' ? node.value : node.type,
    );
  const plain = getFrame('plain');
  expect(plain.filter((each) => each.startsWith('<'))).toEqual([MARKDOWN_START]);
  fc.assert(
    fc.property(awkward, (text) => void expect(getFrame(text)).toEqual(plain)),
    { seed: 1, numRuns: runs(60) },
  );
});

test.each(['a | b \\| c', '`x` ``', ' <b>@team</b> #12 \\'])(
  'Markdown shows %j as it is',
  (note) => {
    expect(parse(formatMarkdown(makeReport([], { notes: [note] }))).at(-1)).toMatchObject({
      type: 'inlineCode',
      value: note,
    });
  },
);

test('a thousand long causes fit, say how many are left out, and crowd out no other section', () => {
  const report = fill('😀`'.repeat(400), 1000);
  const [terminal, markdown] = [formatTerminal(report), formatMarkdown(report)];
  expect(terminal.split('\n').length).toBeLessThan(100);
  expect(Buffer.byteLength(markdown)).toBeLessThan(65_536);
  for (const text of [terminal, markdown]) {
    const shown = report.stories.filter((_, index) => text.includes(toId(index))).length;
    expect(text).toContain(`and ${1000 - shown} others, in the review`);
    expect(text).toMatch(/Unstable, so not compared\s+(- `|1 story)/);
  }
});

test('progress is a line now and then in a log, and one rewritten line in a terminal', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [logged, written]: string[][] = [[], []];
  const log = (line: string) => logged.push(line);
  const both = [new Progress(log), new Progress(log, { write: (text) => written.push(text) })];
  for (let done = 0; done < 25; done++) {
    for (const progress of both) progress.onStories(done, 25);
    vi.advanceTimersByTime(1000);
  }
  expect(logged).toEqual([
    'Comparing 25 stories',
    'Compared 10 of 25 stories',
    'Compared 20 of 25 stories',
  ]);
  expect(written.at(-1)).toBe('\x1b[KCompared 24 of 25 stories\r');
});
