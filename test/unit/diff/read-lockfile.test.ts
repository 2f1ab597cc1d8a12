import { expect, test } from 'vitest';
import { readLockfile } from '../../../features/diff/prepare/read-lockfile.ts';

const read = (name: string, text: string) =>
  [...(readLockfile(name, text) ?? [])].map(([key, all]) => `${key} ${[...all].join(' ')}`);

const npm = (version: string, dependencies?: object) => ({ version, dependencies });

test.each([
  [
    'package-lock.json',
    JSON.stringify({
      packages: {
        '': npm('0.1.0'),
        'packages/ui': npm('0.2.0'),
        'node_modules/ui': { link: true },
        'node_modules/@a/b': npm('1.0.0'),
        'node_modules/c_d': npm('2.0.0'),
        'node_modules/@a/b/node_modules/c_d': npm('3.0.0-rc.1'),
      },
    }),
  ],
  [
    'npm-shrinkwrap.json',
    JSON.stringify({
      dependencies: { '@a/b': npm('1.0.0', { c_d: npm('2.0.0') }), c_d: npm('3.0.0-rc.1') },
    }),
  ],
  [
    'yarn.lock',
    '# yarn lockfile v1\r\n\r\n"@a/b@^1", "@a/b@1":\r\n  version "1.0.0"\r\n\r\nc_d@2:\r\n  version "2.0.0"\r\n\r\nc_d@next:\r\n  version "3.0.0-rc.1"\r\n',
  ],
  [
    'yarn.lock',
    '__metadata:\n  version: 8\n\n"@a/b@npm:^1":\n  version: 1.0.0\n\n"c_d@npm:2":\n  version: 2.0.0\n\n"c_d@npm:next":\n  version: 3.0.0-rc.1\n\n"ui@workspace:ui":\n  version: 0.0.0-use.local\n  resolution: "ui@workspace:ui"\n',
  ],
  [
    'pnpm-lock.yaml',
    "importers:\n\n  packages/ui:\n\npackages:\n\n  '@a/b@1.0.0':\n    a: b\n\n  c_d@2.0.0:\n\n  c_d@3.0.0-rc.1:\n\nsnapshots:\n\n  e@1.0.0: {}\n",
  ],
  ['pnpm-lock.yaml', 'packages:\n  /@a/b@1.0.0(c_d@2.0.0):\n  /c_d@2.0.0:\n  /c_d@3.0.0-rc.1:\n'],
  ['pnpm-lock.yaml', 'packages:\n  /@a/b/1.0.0_c_d@2.0.0:\n  /c_d/2.0.0:\n  /c_d/3.0.0-rc.1:\n'],
  [
    'bun.lock',
    '{ "packages": { "@a/b": ["@a/b@1.0.0", ""], "c_d": ["c_d@2.0.0"], "@a/b/c_d": ["c_d@3.0.0-rc.1"], "ui": ["ui@workspace:ui"], } }',
  ],
])('reads the versions in %s (%#)', (name, text) => {
  expect(read(name, text)).toEqual(['@a/b 1.0.0', 'c_d 2.0.0 3.0.0-rc.1']);
});

test('tells a package from git by its commit, and no tarball by its checksum', () => {
  const block = (name: string, from: string) =>
    `${name}@1:\n  version "1.0.0"\n  resolved "${from}#${'a'.repeat(40)}"\n`;
  expect(read('yarn.lock', block('a', 'git+ssh://host/a.git') + block('b', 'b.tgz'))).toEqual([
    'a 1.0.0#aaaaaaaa',
    'b 1.0.0',
  ]);
});

test('gives nothing for a lockfile that it cannot read', () => {
  expect(readLockfile('package-lock.json', '<<<<<<< HEAD')).toBeUndefined();
  expect(readLockfile('bun.lockb', '\0')).toBeUndefined();
});
