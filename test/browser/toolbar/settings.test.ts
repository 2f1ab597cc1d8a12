import { expect, test } from 'vitest';
import { computeBackground } from '../../../addons/backgrounds/compute-background.ts';
import { computeViewport } from '../../../addons/viewport/compute-viewport.ts';
import { spyOnConsole } from '../../support/console.ts';

const wide = { name: 'Wide', styles: { width: '900px', height: '50%' } };

test.each([
  [{}, {}, undefined],
  [{}, { viewport: null }, undefined],
  [{}, { viewport: 'tablet' }, '834px 1112px'],
  [{}, { viewport: 'tablet', viewportRotated: true }, '1112px 834px'],
  [{}, { viewport: { value: 'constructor' } }, undefined],
  [{}, { viewport: { value: '100pct-100pct' } }, undefined],
  [{}, { viewport: { value: '10-50pct', isRotated: true } }, '50% 40px'],
  [{ options: { wide } }, { viewport: { value: 'wide' } }, '900px 50%'],
  [{ options: { wide } }, { viewport: { value: 'responsive' } }, undefined],
  [{ options: { wide } }, { viewport: { value: 'ipad' } }, '768px 1024px'],
  [{ options: { '1-2': wide } }, { viewport: '1-2' }, '900px 50%'],
  [{ options: { n: { styles: { width: 300, height: '400' } } } }, { viewport: 'n' }, '300px 400px'],
  [{ options: { wide }, defaultViewport: 'wide' }, {}, undefined],
  [{ viewports: { wide }, defaultViewport: 'wide' }, {}, '900px 50%'],
  [{ defaultViewport: 'mobile1', defaultOrientation: 'landscape' }, {}, '568px 320px'],
  [{ defaultViewport: 'mobile1' }, { viewport: 'reset' }, undefined],
])('viewport: %j with %j is %s', (parameters, globals, expected) => {
  const styles = computeViewport(parameters, globals, {}).viewport?.styles;
  expect(styles && `${styles.width} ${styles.height}`).toBe(expected);
});

test('a viewport with no size is left out, and an unknown one is named', () => {
  const warn = spyOnConsole('warn');
  const options = { wide, nothing: null, odd: { styles: { width: 'wide', height: '1px' } } };
  const globals = { viewport: 'typo' };
  const state = computeViewport({ options }, globals, globals);
  expect([[...state.options.keys()], state.viewport]).toEqual([['wide'], undefined]);
  expect(warn.mock.calls.join()).toMatch(
    /"nothing" is left out.*"odd" is left out.*"typo". The keys are: wide\./s,
  );
});

const values = [{ name: 'mint', value: '#dfe' }];

test.each([
  [{}, null, undefined],
  [{}, 'dark', '#333'],
  [{}, { value: 'light' }, '#F8F8F8'],
  [{}, { value: '#123' }, '#123'],
  [{}, { value: 'red; } body { display: none' }, undefined],
  [{ options: { a: { name: 'A', value: 'red' } } }, { value: 'a' }, 'red'],
  [{ options: { a: 'blue' } }, { value: 'a' }, 'blue'],
  [{ options: { a: 'blue' } }, { value: 'red' }, undefined],
  [{ options: { a: 'blue' }, default: 'a' }, {}, undefined],
  [{ default: 'dark' }, {}, '#333'],
  [{ values, default: 'mint' }, {}, '#dfe'],
  [{ values, default: 'mint' }, { value: 'of-another-story' }, '#dfe'],
  [{ values, default: 'mint' }, { value: 'transparent' }, undefined],
  [{ disable: true }, 'dark', undefined],
])('background: %j with %j is %s', (parameters, backgrounds, expected) => {
  expect(computeBackground(parameters, { backgrounds }).chosen?.value).toBe(expected);
});

test('in Storybook 8’s form the global holds the colour, and an unknown default is named', () => {
  const warn = spyOnConsole('warn');
  expect(computeBackground({ values, default: 'mnit' }, {}).options[0].key).toBe('#dfe');
  expect(warn.mock.calls.join()).toContain('no background "mnit". The names are: mint.');
});
