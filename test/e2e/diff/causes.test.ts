import { expect, test } from 'vitest';
import { runDiff, useComparison } from './compare.mjs';
import { SMALL_PROJECT, useRepo } from './repo.mjs';

const square = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20" fill="${fill}"/></svg>`;

const run = useComparison((pick) => ({
  '.storybook/preview.js': `import '../src/theme.css';`,
  'public/logo.svg': square(pick('red', 'blue')),
  'src/theme.css': `:root {
  --danger: ${pick('#c00', '#b00')};
  --alarm: var(--danger);
  --unused: ${pick('1px', '2px')};
}`,
  'src/styles.css': `.button { padding-inline: ${pick('12px', '16px')}; }
.alarm { color: var(--alarm); border: 1px solid; }
.large { font-size: ${pick('20px', '24px')}; }
.large b { padding: 1em; }
.plain { color: green; }
.plain.loud { ${pick('color: red;', '')} }
.framed { padding: 4px; ${pick('', 'padding-left: 9px;')} }
.starred::before { content: '*'; color: ${pick('gold', 'orange')}; }
.hinted::placeholder { color: ${pick('gray', 'pink')}; }
.grabbed { cursor: ${pick('grab', 'move')}; }
.wide { width: ${pick('100px', '50%')}; height: 9px; background: teal; }
.gone { display: ${pick('block', 'none')}; }
.logo { height: 20px; background: url(/logo.svg); }
.bar { appearance: none; }
.bar::-webkit-progress-value { background: var(--alarm); }
.story::first-letter { color: ${pick('red', 'blue')}; }`,
  'src/kinds.css': `.calm { color: teal }
.loud { color: red }
[data-size=big] { zoom: 2 }
${pick('', '.unused { top: 0 }')}
.sized { width: 100px }
@media (width > ${pick(600, 1600)}px) { .sized { width: 200px } }`,
  'src/kinds.stories.jsx': `import './kinds.css';
export default { title: 'Kinds' };
export const Breakpoint = () => <p className="sized">Text</p>;
export const Class = () => <b className="${pick('calm', 'loud')}">Text</b>;
export const Data = () => <b data-size="${pick('small', 'big')}">Text</b>;`,
  'src/card.module.css': `.card { margin-top: ${pick('4px', '8px')}; }`,
  'src/styles.stories.jsx': `import { createPortal } from 'react-dom';
import './styles.css';
import classes from './card.module.css';
export default { title: 'Styles' };
export const Padding = () => <p><button className="button">Save</button><i>moved</i></p>;
export const Variable = () => <p className="alarm">Red <b>too</b></p>;
export const Inherited = () => <p className="large">Large <b>and <i>more</i></b></p>;
export const Removed = () => <p className="plain loud">Text</p>;
export const Added = () => <p className="framed">Text</p>;
export const Before = () => <p className="starred">Text</p>;
export const Placeholder = () => <input className="hinted" placeholder="Name" />;
export const Cursor = () => <p className="grabbed">Text</p>;
export const Width = () => <div className="wide"><div /></div>;
export const Hidden = () => <><p className="gone"><b>Text</b></p>After</>;
export const Background = () => <div className="logo" />;
export const Module = () => <div className={classes.card}>Text</div>;
export const Portal = () => createPortal(<button className="button">Out</button>, document.body);
export const FarDown = () => <p style={{ marginTop: 3000 }} className="starred" />;
export const Inline = () => <p style={{ letterSpacing: ${pick(1, 3)} }}>Text</p>;
const attach = (host) => {
  if (host) host.attachShadow({ mode: 'open' }).innerHTML = '<style>u { color: ${pick('navy', 'olive')} }</style><u>In</u>';
};
export const Shadow = () => <div ref={attach} />;
export const Part = () => <progress className="bar" value={0.5} />;
export const Letter = () => <p className="story">Once</p>;`,
  'src/content.stories.jsx': `import { action } from 'previewkit/actions';
export default { title: 'Content' };
const Label = () => <span>${pick('Save', 'Save all')}</span>;
export const Text = () => <p><Label /><i>moved</i></p>;
export const Item = () => <ul><li>One</li>${pick('', '<li>Extra</li>')}<li>Two</li></ul>;
export const Tag = () => ${pick('<h2>Title</h2>', '<h3>Title</h3>')};
export const Value = () => <input defaultValue="${pick('Ada', 'Grace')}" />;
export const Image = () => <img src="/logo.svg" alt="" />;
export const Shape = () => <svg><polygon points="0,0 20,0 ${pick('20,20', '30,30')}" /></svg>;
const paint = (canvas) => canvas?.getContext('2d').fillRect(5, 5, ${pick(1, 2)}, 1);
export const Canvas = () => <canvas ref={paint} />;
export const CanvasBeside = () => <>
  <p style={{ color: '${pick('purple', 'brown')}', marginBottom: 99 }}>Text</p><canvas ref={paint} />
</>;
export const Action = {
  render: () => <button onClick={() => action('onSubmit')({ amount: ${pick(1250, 12.5)}, unit: 'EUR' })}>Pay</button>,
  play: ({ canvasElement }) => canvasElement.querySelector('button').click(),
};
const rows = (last) => Array.from({ length: 150 }, (_, row) => ({ price: row < 149 ? row : last }));
const nest = (value, levels) => (levels ? { in: nest(value, levels - 1) } : value);
export const Large = { render: () => null, play: () => action('onRows')({ rows: rows(${pick(1, 2)}) }, nest(${pick(1, 2)}, 14)) };
export const Long = () => <p>{'word '.repeat(100)}${pick('ends', 'stops')}</p>;
export const CanvasMoved = () => <><h1 style={{ marginTop: ${pick(20, 60)} }}>Text</h1><canvas ref={paint} style={{ display: 'block' }} /></>;
export const CanvasUnseen = () => <div style={{ height: 9, overflow: 'auto', paddingTop: 99 }}><p style={{ height: 200 }} /><canvas ref={paint} /></div>;
export const Twice = { render: () => null, play: () => { for (let n = ${pick(1, 2)}; n--; ) action('onSave')(); } };
export const Warning = { render: () => null, play: () => { ${pick('', `console.warn('%s is old', 'size');`)} } };
export const Violation = {
  parameters: { a11y: { test: 'todo' } },
  render: () => <><input /><button ${pick('aria-label="Close"', '')} /></>,
};`,
  'src/faults.stories.jsx': `export default { title: 'Faults', render: () => 'Text' };
const fail = () => { throw new Error('No total'); };
export const Breaks = { ${pick('', 'play: fail')} };
export const Mended = { ${pick('play: fail', '')} };
export const Always = { play: fail };
export const Cleanup = { beforeEach: () => ${pick('undefined', 'fail')} };
export const Leaves = { play: () => { ${pick('', `location.href = '/away';`)} } };
export const ${pick('Old', 'New')} = {};`,
  'src/syntax.stories.jsx': `export default { title: 'Syntax' };
export const One = () => ${pick('<p />', '<p')};`,
}));

test.each([
  ['padding', '.button  padding-inline 12px → 16px at src/styles.css:1'],
  ['variable', '--danger  #c00 → #b00 at src/theme.css:2'],
  ['inherited', '.large  font-size 20px → 24px at src/styles.css:3'],
  ['removed', '.plain.loud  color red → green at src/styles.css:6'],
  ['added', '.framed  padding-left (none) → 9px at src/styles.css:7'],
  ['before', '.starred::before  color gold → orange at src/styles.css:8'],
  ['placeholder', '.hinted::placeholder  color gray → pink at src/styles.css:9'],
  ['cursor', '.grabbed  cursor grab → move at src/styles.css:10'],
  ['width', '.wide  width 100px → 50% at src/styles.css:11'],
  ['hidden', '.gone  display block → none at src/styles.css:12'],
  ['module', '.card  margin-top 4px → 8px at src/card.module.css:1'],
  ['portal', '.button  padding-inline 12px → 16px at src/styles.css:1'],
  ['far-down', '.starred::before  color gold → orange at src/styles.css:8'],
  ['inline', 'p  letter-spacing 1px → 3px at src/styles.stories.jsx:19'],
  ['part', '--danger  #c00 → #b00 at src/theme.css:2'],
  ['letter', '.story::first-letter  color red → blue at src/styles.css:16'],
  ['shadow', 'u  color navy → olive at src/styles.stories.jsx:21'],
])('a changed style has one cause: %s', (name, cause) => {
  expect(run.read(`styles--${name}`)).toEqual(['changed', cause]);
});

test.each([
  ['text', 'span in Label  text "Save" → "Save all" at src/content.stories.jsx:3'],
  ['item', 'li  element (none) → <li> Extra at src/content.stories.jsx:5'],
  ['tag', 'h3  tag h2 → h3 at src/content.stories.jsx:6'],
  ['value', 'input  value "Ada" → "Grace" at src/content.stories.jsx:7'],
  ['shape', 'polygon  points 0,0 20,0 20,20 → 0,0 20,0 30,30 at src/content.stories.jsx:9'],
  ['action', 'onSubmit  amount: 1250 → 12.5 at src/content.stories.jsx:16'],
  ['warning', 'console.warn (none) → size is old'],
  ['violation', 'button  button-name (none) → Buttons must have discernible text'],
])('changed content has one cause: %s', (name, cause) => {
  expect(run.read(`content--${name}`)).toEqual(['changed', cause]);
});

test('a class or an attribute that brings other rules comes before those rules', () => {
  expect(run.read('kinds--class').slice(1)).toEqual([
    'b.loud  class calm → loud at src/kinds.stories.jsx:4',
    '.loud  color teal → red at src/kinds.css:2',
  ]);
  expect(run.read('kinds--data').slice(1)).toEqual([
    'b  data-size small → big at src/kinds.stories.jsx:5',
    '[data-size="big"]  zoom (none) → 2 at src/kinds.css:3',
  ]);
});

test('a rule that no longer applies is named with its condition', () => {
  expect(run.read('kinds--breakpoint')[1]).toBe(
    '.sized @media (width > 600px)  width 200px → 100px at src/kinds.css:6',
  );
});

test('a value is found beyond the cut of a snapshot, and at the end of a long text', () => {
  expect(run.stories['content--large'].causes.map(({ name }) => name)).toEqual([
    'rows[149].price',
    `argument 2${'.in'.repeat(14)}`,
  ]);
  expect(run.read('content--long')[1]).toMatch(/word ends" → ".*word stops"/);
});

test('a canvas is compared also where it has moved, or is out of view', () => {
  const listNames = (id) => run.stories[id].causes.map(({ name }) => name);
  expect(listNames('content--canvas-moved')).toEqual(['margin-top', 'pixels']);
  expect(listNames('content--canvas-unseen')).toEqual(['pixels']);
});

test('an added element that is then restyled or moved is a new cause', async () => {
  const story = (body) => ({
    'src/Badge.stories.jsx': `export default { title: 'Badge' };
      export const First = () => <ul>${body[0]}</ul>;
      export const Second = () => <ol>${body[1]}</ol>;
      export const Third = () => <menu>${body[2]}</menu>;`,
  });
  const [old, added] = ['<li>Old</li>', '<li>New</li>'];
  const repo = useRepo({ ...SMALL_PROJECT, ...story([old, old, old]) });
  repo.write(story([old + added, old + added, old + added]));
  expect((await runDiff(repo, '--accept')).code).toBe(0);
  repo.write(story([old + added, added + old, `${old}<li style={{ color: 'red' }}>New</li>`]));
  const { stories } = await runDiff(repo);
  const isAccepted = (name) => stories[`badge--${name}`].causes.every(({ accepted }) => accepted);
  expect(['first', 'second', 'third'].map(isAccepted)).toEqual([true, false, false]);
});

test('a second call of an action is counted', () => {
  expect(run.stories['content--twice'].causes).toMatchObject([
    { element: 'onSave', name: 'calls', old: '1', new: '2' },
  ]);
});

test.each(['content--image', 'styles--background'])(
  'a file with new content is named: %s',
  (id) => {
    const file = expect.stringMatching(/logo\.svg \(\w{8}\)/);
    expect(run.stories[id].causes).toMatchObject([{ old: file, new: file }]);
  },
);

test('stories share the id of a cause, and tell whether a pixel changed', () => {
  const { 'styles--padding': padding, 'styles--portal': portal, ...others } = run.stories;
  expect(portal.causes[0].id).toBe(padding.causes[0].id);
  const count = (id) => others[id].shots[0].changedPixels;
  expect(['styles--cursor', 'content--action', 'content--canvas'].map(count)).toEqual([0, 0, 1]);
  expect(count('styles--far-down')).toBeGreaterThan(0);
});

test('one pixel with no cause is reported as that, also beside a cause', () => {
  expect(run.read('content--canvas')).toEqual(['changed', 'canvas  pixels']);
  expect(run.stories['content--canvas'].shots[0].marks).toMatchObject([{ rect: [22, 21, 1, 1] }]);
  expect(run.stories['content--canvas-beside'].causes.map(({ name }) => name)).toEqual([
    'color',
    'pixels',
  ]);
});

test.each([
  ['breaks', ['broken', 'error (none) → No total']],
  ['mended', ['changed', 'error No total → (none)']],
  ['always', ['broken']],
  ['cleanup', ['broken', 'error (none) → A cleanup threw: No total']],
  ['leaves', ['broken', 'error (none) → The story left the page, for /away']],
  ['old', ['removed', 'faults--old  removed']],
  ['new', ['added', 'faults--new  added']],
])('a story that fails, comes or goes: %s', (name, expected) => {
  expect(run.read(`faults--${name}`)).toEqual(expected);
});

test('the stories of a file that does not compile are broken, and not removed', () => {
  const { status, reason } = run.stories['syntax--one'];
  expect([status, reason]).toEqual(['broken', expect.stringContaining('syntax.stories.jsx')]);
  expect(run.code).toBe(1);
});
