import { basename } from 'node:path';
import { type Path, parseProgram } from '../../../server/source/parse-program.ts';
import { findDeadCode } from './find-dead-code.ts';
import { FactoryFinder, type ResolveFile } from './find-factory.ts';
import { type Cut, findServerCode, MAY_HAVE_SERVER_CODE } from './find-server-code.ts';
import { SERVER_ONLY_MODULE } from './module-names.ts';

const SERVER_FILE = /\.server(\.[cm]?[jt]sx?)?$/;
const SERVER_ONLY_MARK = /^import\s*['"]@tanstack\/react-start\/server-only['"]/m;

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
function createStub(program: Path, file: string): string {
  const lines = (program.get('body') as Path[]).flatMap((statement) => {
    const { type, source, specifiers = [], exportKind } = statement.node;
    if (!type.startsWith('Export') || exportKind === 'type') return [];
    if (type === 'ExportAllDeclaration')
      return SERVER_FILE.test(source.value) ? `export * from ${quote(source.value)};` : [];
    const names =
      type === 'ExportDefaultDeclaration'
        ? ['default']
        : [
            ...Object.keys(statement.getOuterBindingIdentifiers()),
            ...specifiers.map(({ exported }: Path['node']) => exported.name),
          ];
    return names.map(
      (name) =>
        `export ${name === 'default' ? name : `const ${name} =`} createServerOnlyExport(${quote(name)}, ${quote(basename(file))});`,
    );
  });
  const helper = `import { createServerOnlyExport } from '${SERVER_ONLY_MODULE}';`;
  // A function with overloads is declared several times.
  return [helper, ...new Set(lines)].join('\n');
}

/** A module without the code that only a Start server runs. Nothing if it has none. */
export async function stripServerCode(file: string, code: string, resolve: ResolveFile) {
  const isServerOnly = SERVER_FILE.test(file) || SERVER_ONLY_MARK.test(code);
  const program = (isServerOnly || MAY_HAVE_SERVER_CODE.test(code)) && parseProgram(file, code);
  if (!program) return undefined;
  if (isServerOnly) return createStub(program, file);
  const cuts = await findServerCode(program, file, new FactoryFinder(resolve));
  return cuts.length ? applyCuts(code, [...cuts, ...findDeadCode(program, cuts, code)]) : undefined;
}
