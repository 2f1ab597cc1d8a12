// @vitest-environment node
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { loadEnv } from 'vite';
import { expect, test, vi } from 'vitest';
import { decodeReads } from '../../../server/patches/decode-reads.ts';
import { checkTsconfigs } from '../../../server/project/check-tsconfigs.ts';
import { writeFiles } from './write-files.ts';

decodeReads();

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

const ENV = 'SHOP_A=café\n\n# a comment\nSHOP_B="one\n  \n  two"\nSHOP_C=$SHOP_A\n';

test.each([
  ['a byte-order mark', `\uFEFF${ENV}`],
  ['UTF-16', utf16(ENV.replaceAll('\n', '\r\n'))],
  ['UTF-16, big end first', utf16(ENV).swap16()],
  ['Windows-1252', Buffer.from(ENV, 'latin1')],
  ['lines of spaces', ENV.replaceAll(/^SHOP/gm, ' \t\nSHOP')],
  ['indented lines', ENV.replaceAll(/^(SHOP|#)/gm, '  $1')],
  ['CR alone', ENV.replaceAll('\n', '\r')],
])('a .env file with %s gives Vite the same values', (kind, bytes) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  warn.mockClear();
  const env = loadEnv('development', writeFiles({ '.env': bytes }), 'SHOP_');
  expect(env).toEqual({ SHOP_A: 'café', SHOP_B: 'one\n  \n  two', SHOP_C: 'café' });
  expect(warn).toHaveBeenCalledTimes(kind === 'Windows-1252' ? 1 : 0);
});

test("bytes stay bytes, and a package's files are left alone", async () => {
  const bytes = utf16('é');
  const dir = writeFiles({ 'a.css': bytes, '.env.gpg': bytes, 'node_modules/a/a.css': bytes });
  expect(await readFile(`${dir}/a.css`, { encoding: 'utf-8' })).toBe('é');
  expect(await readFile(`${dir}/a.css`)).toEqual(bytes);
  expect(readFileSync(`${dir}/a.css`, 'base64')).toBe(bytes.toString('base64'));
  expect(readFileSync(`${dir}/.env.gpg`)).toEqual(bytes);
  expect(readFileSync(`${dir}/node_modules/a/a.css`, 'utf8')).toBe(bytes.toString());
});

test('a config that tsconfig.json leads to is named if Vite cannot read it', () => {
  const dir = writeFiles({
    'tsconfig.json': '{ "references": [{ "path": "./app" }] }',
    'app/tsconfig.json': '{ "extends": ["../base", "../tsconfig.json"] }',
    'base.json': utf16('{}'),
  });
  expect(checkTsconfigs({}, dir, [dir])).toEqual([expect.stringMatching(/base\.json.*UTF-16/)]);
});
