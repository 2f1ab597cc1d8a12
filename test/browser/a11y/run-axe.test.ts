import { afterEach, beforeEach, expect, test } from 'vitest';
import { runAxe } from '../../../addons/a11y/check/run-axe.ts';
import { toFindings } from '../../../addons/a11y/check/to-findings.ts';
import { waitUntilStill } from '../../../addons/a11y/check/wait-until-still.ts';
import { getElements } from '../../../addons/highlight/store/get-matches.ts';
import { parseSelector } from '../../../addons/highlight/store/parse-selector.ts';

const box = document.createElement('div');
beforeEach(() => {
  box.innerHTML = `<p id="a">Text <button></button></p><p id="b"><input></p>
    <div data-previewkit="notice"><select></select></div>`;
  document.body.append(box);
});
afterEach(() => box.remove());

const listIds = async (...args) => (await runAxe(...args)).violations.map(({ id }) => id);
const off = (id) => ({ config: { rules: [{ id, enabled: false }] } });

test.each([
  [{}, ['button-name', 'label']],
  [{ context: '#a' }, ['button-name']],
  [{ context: ['#a', '#b'] }, ['button-name', 'label']],
  [{ context: { include: ['#b'] } }, ['label']],
  [{ context: { exclude: '#b' } }, ['button-name']],
  [{ context: { include: 'body', exclude: ['#a', '#b'] } }, []],
  [{ element: '#b' }, ['label']],
  [{ element: '#missing' }, ['button-name', 'label']],
  [off('label'), ['button-name']],
  [{ config: { rules: [{ id: 'label', selector: '#a input' }] } }, ['button-name']],
  [{ config: { rules: [{ id: 'region', enabled: true }] } }, ['button-name', 'label', 'region']],
  [{ options: { rules: { label: { enabled: false } } } }, ['button-name']],
  [{ options: { runOnly: ['label'] } }, ['label']],
  [{ options: { runOnly: ['wcag2a', 'best-practice'] }, ...off('label') }, ['button-name']],
])('%j finds %j', async (settings, ids) => {
  expect(await listIds(settings)).toEqual(ids);
});

test('calls at once each keep their own config, also after one that fails', async () => {
  const runs = [
    listIds(off('label')),
    listIds({ context: '#missing' }),
    listIds(off('button-name')),
  ];
  const outcomes = await Promise.allSettled(runs);
  expect(outcomes.map(({ value, reason }) => value ?? reason.message)).toEqual([
    ['button-name'],
    expect.stringContaining('No elements found'),
    ['label'],
  ]);
});

test('each selector marks its own element alone, in and beside shadow roots', async () => {
  box.innerHTML = '<button></button><div></div>';
  const outer = box.lastElementChild.attachShadow({ mode: 'open' });
  outer.innerHTML = '<button></button><span></span>';
  const inner = outer.lastElementChild.attachShadow({ mode: 'open' });
  inner.innerHTML = '<button></button>';
  const [{ elements }] = toFindings(await runAxe()).violations;
  const buttons = [box, outer, inner].map((each) => each.firstElementChild);
  expect(
    elements.map(({ selector }) =>
      getElements(parseSelector(selector)).map((each) => buttons.indexOf(each)),
    ),
  ).toEqual([[0], [1], [2]]);
});

test('a rule of the project runs, and its help link is kept only if it is a web address', async () => {
  const checks = [{ id: 'never', evaluate: () => false, metadata: { messages: { fail: 'No' } } }];
  const metadata = { help: 'Own rule', helpUrl: 'javascript:void 0' };
  const rules = [{ id: 'own', selector: '#a', any: ['never'], metadata }];
  const { violations } = toFindings(await runAxe({ config: { checks, rules } }));
  expect(violations.find(({ id }) => id === 'own')).toMatchObject({
    title: 'Own rule',
    helpUrl: undefined,
    elements: [{ label: '#a', anyOf: ['No'] }],
  });
  expect(await listIds()).not.toContain('own');
});

test('the check waits for a fade to end', async () => {
  const fade = box.animate({ opacity: [0, 1] }, 400);
  await waitUntilStill(new AbortController().signal);
  expect(fade.playState).toBe('finished');
});
