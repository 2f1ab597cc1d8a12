// @vitest-environment node
import { resolveConfig, version } from 'vite';
import { expect, test } from 'vitest';
import { mapStyles, setsStyleMaps } from '../../server/vite/map-styles.ts';

test.each([undefined, '5.4.21', '7.10.0', '8.4.3'])('Vite %s gets the old option', (given) => {
  expect(mapStyles(given)).toEqual({ css: { devSourcemap: true } });
});

test.each(['8.4.5', '8.10.0', '10.0.0'])('Vite %s, which warns of it, does not', (given) => {
  expect(mapStyles(given)).toEqual({ dev: { sourcemap: { css: true } } });
});

test('the installed Vite then maps scripts and styles', async () => {
  const { dev } = await resolveConfig({ configFile: false, ...mapStyles(version) }, 'serve');
  expect(dev.sourcemap).toEqual({ js: true, css: true });
});

test.each([
  [{}, false],
  [{ dev: { sourcemap: { js: true } } }, false],
  [{ css: { devSourcemap: false } }, true],
  [{ dev: { sourcemap: false } }, true],
  [{ dev: { sourcemap: { css: false } } }, true],
])("%j is the project's own choice: %s", (config, isSet) => {
  expect(setsStyleMaps(config)).toBe(isSet);
});
