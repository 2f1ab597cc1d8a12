// @vitest-environment node
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { choosePlugin } from '../../../frameworks/next/node/choose-plugin.ts';
import { findPackages } from '../../../frameworks/next/node/find-packages.ts';
import { fontsPlugin } from '../../../frameworks/next/node/fonts-plugin.ts';
import { findOutcome } from '../../../frameworks/next/node/webpack/find-rule.ts';

const PLUGIN = 'vite-plugin-storybook-nextjs';

test.each([
  [{ storybook: '9.1.0' }, '@3'],
  [{ storybook: '10.6.10' }, '@3'],
  [{ storybook: '11.0.5' }, '@11.0.5'],
  [{}, ''],
  [{ next: '14.2.0' }, '@3'],
  [{ vite: '6.2.9' }, '@3'],
])('the plugin for %o is one whose peers accept that', (versions, ending) => {
  expect(choosePlugin({ next: '15.5.0', vite: '7.1.0', ...versions })).toBe(PLUGIN + ending);
});

describe('the packages', () => {
  /** A project with these versions, each by its path below node_modules. */
  function create(versions) {
    const dir = realpathSync(mkdtempSync(join(tmpdir(), 'previewkit-')));
    onTestFinished(() => rmSync(dir, { recursive: true }));
    writeFileSync(join(dir, 'package.json'), '{}');
    for (const [name, version] of Object.entries(versions)) {
      mkdirSync(join(dir, 'node_modules', name), { recursive: true });
      writeFileSync(join(dir, 'node_modules', name, 'package.json'), JSON.stringify({ version }));
    }
    return dir;
  }

  test.each([
    [{}, /Next.js is not installed. Install it with: npm install next$/],
    [{ next: '13.5.0' }, /has Next.js 13.5.0. Upgrade it with: npm install next@14$/],
    [{ next: '15.5.0', storybook: '8.6.0' }, `overrides.${PLUGIN}.storybook=8 && npm install`],
    [{ next: '15.0.0', storybook: '9.0.0' }, `npm install --save-dev ${PLUGIN}@3`],
  ])('%o stops with the command', (versions, message) =>
    expect(findPackages(create(versions), '7.0.0')).rejects.toThrow(message),
  );

  test('the plugin is found where only the framework can see it', async () => {
    const dir = create({
      next: '16.0.0',
      '@storybook/nextjs-vite': '10.0.0',
      [`@storybook/nextjs-vite/node_modules/${PLUGIN}`]: '3.1.0',
    });
    expect((await findPackages(dir, '7.0.0')).plugin.version).toBe('3.1.0');
  });
});

describe("webpack's rules", () => {
  const svgr = { loader: '@svgr/webpack', options: undefined };
  const find = (rules, query = '', issuer = '/app/a.tsx') =>
    findOutcome(rules, { file: '/app/icons/leaf.svg', query, issuer });

  test('a query chooses between a component and an address', () => {
    const rules = [
      { test: /\.svg$/i, type: 'asset', resourceQuery: /url/ },
      { test: /\.svg$/i, resourceQuery: { not: [/url/] }, use: ['@svgr/webpack'] },
    ];
    expect([find(rules), find(rules, '?url')]).toEqual([svgr, 'url']);
  });

  test('the first of `oneOf` that fits is taken', () => {
    const oneOf = [{ resourceQuery: /raw/, type: 'asset/source' }, { loader: '@svgr/webpack' }];
    expect([find([{ oneOf }], '?raw'), find([{ oneOf }])]).toEqual(['source', svgr]);
  });

  test.each([
    { exclude: '/app/icons' },
    { include: ['/other'] },
    { issuer: /\.css$/ },
    { test: () => false },
    { use: 'another-loader' },
  ])('%o leaves the file alone', (more) => {
    expect(find([null, { test: /\.svg$/, use: '@svgr/webpack', ...more }])).toBeUndefined();
  });
});

describe('a font that Google does not give', () => {
  function resolveFont(command, message) {
    const warnings = [];
    const plugin = fontsPlugin(process.cwd());
    plugin.configResolved({ command, logger: { warnOnce: (text) => warnings.push(text) } });
    const context = { resolve: () => Promise.reject(new Error(message)) };
    const id = 'next/font/google/target.css?{"path":"a.ts","import":"Inter"}';
    return { plugin, warnings, result: plugin.resolveId.handler.call(context, id, '/a.ts', {}) };
  }

  test('is a warning on a server', async () => {
    const { plugin, warnings, result } = resolveFont('serve', 'Failed to fetch `Inter`');
    expect(plugin.load.handler(await result)).toContain('className');
    expect(warnings).toEqual([expect.stringContaining('the font Inter could not be fetched')]);
  });

  test.each([
    ['build', 'Failed to fetch `Inter`'],
    ['serve', 'Unknown weight'],
  ])('fails %s with "%s"', (command, message) =>
    expect(resolveFont(command, message).result).rejects.toThrow(message),
  );
});
