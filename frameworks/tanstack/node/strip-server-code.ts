import { basename } from 'node:path';
import type { ModuleTable } from '../../../server/source/module-table.ts';
import { parseWithScopes } from '../../../server/source/parse-with-scopes.ts';
import { findDeadCode } from './find-dead-code.ts';
import { FactoryFinder, type ResolveFile } from './find-factory.ts';
import { type Cut, findServerCode, MAY_HAVE_SERVER_CODE } from './find-server-code.ts';
import { SERVER_ONLY_MODULE } from './module-names.ts';

const SERVER_FILE = /\.server(\.[cm]?[jt]sx?)?$/;
const SERVER_ONLY_MARK = '@tanstack/react-start/server-only';

const quote = JSON.stringify;

/** Each line that is kept stays at its number, so that stack traces need no source map. */
function applyCuts(code: string, cuts: Cut[]): string {
  let result = '';
  let position = 0;
  for (const { start, end, text = '' } of cuts.toSorted((a, b) => a.start - b.start)) {
    if (start < position) continue;
    const countLines = (part: string) => part.split('\n').length;
    const gap = Math.max(countLines(code.slice(start, end)) - countLines(text), 0);
    result += code.slice(position, start) + text + '\n'.repeat(gap);
    position = end;
  }
  return result + code.slice(position);
}

/** A module with the same exports, each of which throws when it is called. */
function createStub(table: ModuleTable, file: string): string {
  const stars = table.listLoaded('star').filter((specifier) => SERVER_FILE.test(specifier));
  const printExport = (name: string) =>
    `export ${name === 'default' ? name : `const ${name} =`} createServerOnlyExport(${quote(name)}, ${quote(basename(file))});`;
  return [
    `import { createServerOnlyExport } from '${SERVER_ONLY_MODULE}';`,
    ...stars.map((specifier) => `export * from ${quote(specifier)};`),
    ...table.listExportedValues().map(printExport),
  ].join('\n');
}

/** A module without the code that only a Start server runs. Nothing if it has none. */
export async function stripServerCode(file: string, code: string, resolve: ResolveFile) {
  const isServerFile = SERVER_FILE.test(file);
  const isSuspect =
    isServerFile || code.includes(SERVER_ONLY_MARK) || MAY_HAVE_SERVER_CODE.test(code);
  const module = isSuspect && parseWithScopes(file, code);
  if (!module) return undefined;
  const { program, table } = module;
  if (isServerFile || table.listLoaded('effect').includes(SERVER_ONLY_MARK))
    return createStub(table, file);
  const cuts = await findServerCode(module, new FactoryFinder(resolve));
  return cuts.length ? applyCuts(code, [...cuts, ...findDeadCode(program, cuts, code)]) : undefined;
}
