// @vitest-environment node
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { stripServerCode } from '../../../frameworks/tanstack/node/strip-server-code.ts';
import { writeFiles } from '../workbench/write-files.ts';

const START = `import * as start from '@tanstack/react-start';
import { createServerFn as serverFn, createMiddleware, createServerOnlyFn, createIsomorphicFn } from '@tanstack/react-start';
import { createFileRoute } from '@tanstack/react-router';
import { db } from './SECRET-db';
import { shared } from './kept';
export const label = shared;
`;
const strip = (code, file = '/app/a.ts') => stripServerCode(file, code, async () => undefined);

test.each([
  "export const a = serverFn().handler(() => db('SECRET', shared));",
  "export const a = start.createServerFn({ method: 'POST' }).validator((x) => x).handler(db);",
  "const helper = () => db('SECRET');\nexport const a = serverFn().handler(helper);",
  "const base = serverFn();\nexport const a = base.handler(async () => {\n  db('SECRET');\n});",
  "export const a = createMiddleware().server(({ next }) => next(db('SECRET')));",
  "export const a = createServerOnlyFn(() => db('SECRET'));",
  "export const a = start.serverOnly(() => db('SECRET'));",
  "import { serverOnly } from '@tanstack/react-start'; export const a = serverOnly(() => db('SECRET'));",
  "export const a = createIsomorphicFn().server(() => db('SECRET')).client(() => shared);",
  "export const Route = createFileRoute('/a')({ server: { handlers: { GET: () => db('SECRET') } } });",
])('drops the server side of %s', async (code) => {
  const result = await strip(START + code);
  expect(result).not.toContain('SECRET');
  expect(result).toContain("import { shared } from './kept'");
  expect(result.split('\n')).toHaveLength((START + code).split('\n').length);
});

test("leaves another library's handler alone", async () => {
  expect(await strip("import { app } from 'x'; app().handler(() => 1);")).toBeUndefined();
  expect(await strip("import { serverOnly } from 'x'; serverOnly(() => 1);")).toBeUndefined();
});

test("a server-only file keeps only its exports' names", async () => {
  const result = await strip(
    "import 'SECRET'; export const read = () => 'SECRET';",
    '/db.server.ts',
  );
  expect(result).toContain('export const read = createServerOnlyExport("read", "db.server.ts")');
  expect(result).not.toContain('SECRET');
});

test.each([
  [
    'a variable',
    "import { createServerFn } from '@tanstack/react-start'; export const base = () => createServerFn();",
  ],
  ['a re-export', "export { createServerFn as base } from '@tanstack/react-start';"],
  ['a default export', "export { default as base } from './default.ts';"],
  ['the second of two stars', "export * from 'other'; export * from './named.ts';"],
])('follows a builder into another file, through %s', async (_, text) => {
  const root = writeFiles({
    'base.ts': text,
    'star.ts': "export * from 'other'; export * from '@tanstack/react-start';",
    'named.ts': "export { createServerFn as base } from './star.ts';",
    'default.ts':
      "import * as start from '@tanstack/react-start'; export default () => start.createServerFn();",
  });
  const code = "import { base } from './base.ts'; export const a = base().handler(() => 'SECRET');";
  const resolve = async (source, from) =>
    source[0] === '.' ? join(dirname(from), source) : undefined;
  expect(await stripServerCode(`${root}/a.ts`, code, resolve)).toContain('.handler("a")');
});

test('only a real import marks a file as server-only', async () => {
  const mark = "import '@tanstack/react-start/server-only';";
  expect(await strip(`'use strict'; ${mark} export const a = 1;`)).toContain(
    'createServerOnlyExport("a"',
  );
  expect(await strip(`/*\n${mark}\n*/ export const a = 1;`)).toBeUndefined();
});
