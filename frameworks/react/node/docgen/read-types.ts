import { createRequire } from 'node:module';
import type { Definition } from '../../../../server/source/source-graph.ts';
import type { Docgen } from '../../../../stories/protocol/docgen.ts';
import type { ParserModule, TsNode, TsSymbol, TypeChecker, TypeScript } from './compiler-api.ts';
import { createProgram } from './create-program.ts';
import { orderOptions } from './order-options.ts';
import type { CompilerJob, Reading } from './types.ts';

const require = createRequire(import.meta.url);

function findSymbol(ts: TypeScript, checker: TypeChecker, source: TsNode, where: Definition) {
  const module = checker.getSymbolAtLocation(source);
  const named = (symbol: TsSymbol) => symbol.name === where.name;
  const exported = module && checker.getExportsOfModule(module).find(named);
  let symbol = exported ?? checker.getSymbolsInScope(source, ts.SymbolFlags.Value).find(named);
  for (const member of where.members)
    symbol &&= checker.getTypeOfSymbolAtLocation(symbol, source).getProperty(member);
  return symbol;
}

/** Reads components with react-docgen-typescript. The jobs have one config, and share a program. */
export function readTypes(jobs: CompilerJob[]): Reading[] {
  const first = jobs[0] as CompilerJob;
  const { packages, options } = first;
  const ts: TypeScript = require(packages.typescript);
  const { Parser }: ParserModule = require(`${packages.reader}/lib/parser.js`);
  const roots = jobs.map(({ definition }) => definition.file);
  const { program, files } = createProgram(ts, roots, first);
  const checker = program.getTypeChecker();

  const read = (where: Definition): Docgen | undefined => {
    const source = program.getSourceFile(where.file);
    const symbol = source && findSymbol(ts, checker, source, where);
    if (!source || !symbol) return undefined;
    // A parser remembers components by their last name, which two members may share.
    const parser = new Parser(program, options);
    if (!options.shouldSortUnions) orderOptions(ts, checker, parser);
    const found = parser.getComponentInfo(symbol, source, undefined, options.customComponentTypes);
    if (!found) return undefined;
    // The reader takes the first `displayName` in the file, which may be another component's.
    const ownName = where.members.at(-1) ?? where.name;
    const displayName = ownName === 'default' ? found.displayName : ownName;
    return { displayName, description: found.description, props: found.props };
  };
  return jobs.map(({ definition }) => {
    try {
      return { docgen: read(definition), files, imports: [] };
    } catch (error) {
      return { error: (error as Error).message, files, imports: [] };
    }
  });
}
