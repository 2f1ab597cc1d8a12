import { describe, expect, test } from 'vitest';
import { runDiff, useComparison } from './compare.mjs';

describe('what has no effect, or differs by itself', () => {
  const run = useComparison(
    (pick) => ({
      'src/spin.module.css': `/* ${pick('An edit', 'gives each name a new hash')}. */
@keyframes spin { to { rotate: 1turn } }
@keyframes fade { from { opacity: 0 } }
.spinner { width: 20px; animation: spin 1s linear infinite; }
.edited { color: ${pick('red', 'blue')}; }
.late { animation: fade 60s; }
.${pick('before', 'after')} { color: red; }`,
      'src/quiet.stories.jsx': `import { useEffect, useId, useState } from 'react';
import { action } from 'previewkit/actions';
import classes from './spin.module.css';
export default { title: 'Quiet' };
const atLoad = Math.random();
export const Renamed = {
  render: () => <button className={classes.${pick('before', 'after')}} onClick={action('onClick')} data-kind="${pick('a', 'b')}">Go</button>,
  play: ({ canvasElement }) => canvasElement.querySelector('button').click(),
};
export const Wrapped = () => ${pick('<div>Some text</div>', '<section><div>Some <span>text</span></div></section>')};
export const Ids = () => {
  ${pick('', 'useId();')}
  const id = useId();
  return <svg><clipPath id={id}><circle r="9" /></clipPath><rect width="9" height="9" clipPath={\`url(#\${id})\`} /></svg>;
};
export const Chance = () => [atLoad, Math.random(), crypto.randomUUID(), crypto.getRandomValues(new Uint8Array(4))].join();
export const Time = () => [Date.now(), new Date().toISOString(), new Intl.DateTimeFormat('en', { timeStyle: 'full' }).format(), location.href].join();
export const Animated = () => <><p className={classes.spinner}>/</p><p className={classes.late}>In</p></>;
export const Caret = () => <input autoFocus defaultValue="Text" />;
export const Ticking = () => {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const id = setInterval(() => setCount((last) => last + 1), 150);
    return () => clearInterval(id);
  }, []);
  return count;
};
const watchWidth = (element) => {
  if (element) matchMedia('(width < 500px)').onchange = () => { element.style.background = '${pick('red', 'blue')}'; };
};
export const Tall = () => <div ref={watchWidth} style={{ height: 3000 }} />;
export const Asks = { render: () => null, play: () => alert('Sure?') };
export const Ignored = {
  parameters: { diff: { ignoreSelectors: ['u'] } },
  render: () => <div style={{ display: 'grid' }}>
    <b data-chromatic="ignore">{performance.now()}</b>
    <i data-diff="ignore"><a>${pick('One', 'Other')}</a></i>
    <u>{performance.now()}</u>
  </div>,
};
export const RestlessAndEdited = () => <p className={classes.edited}><b>${pick('Fine', 'Failed')}</b>{performance.now()}</p>;
export const Restless = () => <p>{performance.timeOrigin + performance.now()}</p>;`,
      'src/late.stories.jsx': `import { useEffect, useState } from 'react';
export default { title: 'Late' };
const end = '${pick('Old', 'New')}';
const Waiting = ({ start }) => {
  const [isOver, setOver] = useState(false);
  useEffect(() => void start(() => setOver(true)), [start]);
  return <p>{isOver ? end : 'Waiting'}</p>;
};
const animate = (done, from = performance.now()) =>
  requestAnimationFrame((time) => (time - from > 3000 ? done() : animate(done, from)));
export const Frames = () => <Waiting start={animate} />;
const debounce = (done, due = Date.now() + 100) =>
  Date.now() >= due ? done() : setTimeout(() => debounce(done, due), due - Date.now());
export const Debounced = () => <Waiting start={debounce} />;
const slowly = (done) => setTimeout(done, 1100);
export const Delayed = { render: () => <Waiting start={slowly} />, parameters: { chromatic: { delay: 1200 } } };
export const SetsDark = { render: () => null, play: () => document.body.classList.add('dark') };
export const OnlyInLight = () => <p>{document.body.matches('.dark') ? 'Dark' : end}</p>;
export const Stores = { render: () => null, play: () => localStorage.setItem('seen', 'yes') };
export const OnlyUnseen = () => <p>{localStorage.seen ?? end}</p>;`,
    }),
    '--all',
  );

  test.each([
    ...['renamed', 'wrapped', 'ids', 'chance', 'time', 'animated'],
    ...['caret', 'ticking', 'tall', 'asks', 'ignored'],
  ])('is no change: %s', (name) => {
    expect([run.read(`quiet--${name}`), run.stories[`quiet--${name}`].reason]).toEqual([
      ['same'],
      undefined,
    ]);
  });

  test('a story that differs from itself is unstable, with the reason', () => {
    expect(run.read('quiet--restless')).toEqual(['unstable']);
    expect(run.stories['quiet--restless'].reason).toMatch(/text of p was “\d.*and then “\d/);
  });

  test('an edited line is still named in a story that is unstable', () => {
    expect(run.read('quiet--restless-and-edited')).toEqual([
      'unstable',
      expect.stringContaining('text "Fine" → "Failed"'),
      '.edited  color red → blue at src/spin.module.css:5',
    ]);
  });

  test.each(['frames', 'debounced', 'delayed', 'only-in-light', 'only-unseen'])(
    'a change is found that shows late, or only on a clean page: %s',
    (name) => {
      expect(run.stories[`late--${name}`].causes).toMatchObject([{ old: 'Old', new: 'New' }]);
    },
  );
});

describe('parameters and modes', () => {
  const run = useComparison(
    (pick) => ({
      '.storybook/preview.js': `export default {
        globalTypes: { theme: { toolbar: { items: ['light', { value: 'dark' }] } } },
        initialGlobals: { theme: 'light' },
      };`,
      'src/modes.css': `@media (width < 400px) { .narrow { color: ${pick('red', 'blue')} } }
        @media print { .printed { color: ${pick('red', 'blue')} } }`,
      'src/modes.stories.jsx': `import './modes.css';
export default { title: 'Modes', render: () => '${pick('Old', 'New')}' };
const themed = (_, { globals }) => <p>{globals.theme === 'dark' ? '${pick('Dusk', 'Night')}' : 'Day'}</p>;
const narrow = () => <p className="narrow">Text</p>;
export const Off = { parameters: { chromatic: { disableSnapshot: true } } };
export const OnAgain = { parameters: { chromatic: { disableSnapshot: true }, diff: { disableSnapshot: false } } };
export const Themed = { render: themed };
export const InModes = { render: themed, parameters: { chromatic: { modes: {
  day: { theme: 'light' }, night: { theme: 'dark' }, off: { theme: 'dark', disable: true },
} } } };
export const Widths = { render: narrow, parameters: { chromatic: { viewports: [320, 800] } } };
export const Phone = { render: narrow, globals: { viewport: { value: 'mobile1' } } };
export const Printed = { render: () => <p className="printed">Text</p>, parameters: { diff: { media: 'print' } } };
export const Mistaken = { parameters: { diff: { delay: ${pick('0', `'soon'`)} } } };
export const Hangs = { play: () => { while (${pick(false, true)}); } };
export const AfterHang = {};`,
    }),
    ...['--timeout', '3000'],
  );
  const listShots = ({ shots }) =>
    Object.fromEntries(shots.map(({ name, status }) => [name, status]));

  test('disableSnapshot skips a story, and our parameter wins', () => {
    expect(run.stories['modes--off']).toMatchObject({
      status: 'skipped',
      reason: 'parameters.chromatic.disableSnapshot is set.',
    });
    expect(run.stories['modes--on-again'].status).toBe('changed');
  });

  test.each([
    ['themed', { '': 'same' }],
    ['in-modes', { day: 'same', night: 'changed' }],
    ['widths', { '320px': 'changed', '800px': 'same' }],
    ['phone', { '': 'changed' }],
    ['printed', { '': 'changed' }],
  ])('each mode is compared by itself: %s', (name, shots) => {
    expect(listShots(run.stories[`modes--${name}`])).toEqual(shots);
  });

  test('a wrong parameter is named', () => {
    expect(run.stories['modes--mistaken'].reason).toMatch(
      /^parameters\.diff\.delay must be.*"soon"/,
    );
  });

  test('a story that blocks its page is broken, and the next is compared', () => {
    expect(run.stories['modes--hangs'].reason).toBe('The story did not end within 3000 ms.');
    expect(run.stories['modes--after-hang'].status).toBe('changed');
  });

  test('--each compares a story in each value of a global', async () => {
    const only = ['--only', 'modes--themed'];
    const { stories } = await runDiff(run.repo, ...only, '--each', 'theme');
    expect(listShots(stories['modes--themed'])).toEqual({
      'theme: light': 'same',
      'theme: dark': 'changed',
    });
    const slip = await runDiff(run.repo, ...only, '--each', 'them');
    expect([slip.code, slip.output]).toEqual([2, expect.stringContaining('--each them=one,two')]);
  });
});
