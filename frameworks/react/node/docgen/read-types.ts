import { createRequire } from 'node:module';
import type { Batch, BatchResult, Computed } from '../../../../server/docgen/computed/batch.ts';
import { Inputs } from '../../../../server/docgen/computed/inputs.ts';
import type { Definition } from '../../../../server/source/source-graph.ts';
import type { Docgen } from '../../../../stories/protocol/docgen.ts';
import type {
  ComputedProp,
  ParserModule,
  TsNode,
  TsSymbol,
  TypeChecker,
  TypeScript,
} from './compiler-api.ts';
import { createProgram } from './create-program.ts';
import { orderOptions } from './order-options.ts';
import type { CompilerTools } from './types.ts';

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

const isOwnProp = ({ parent }: ComputedProp) => !parent?.fileName.includes('node_modules');

/** Reads components with react-docgen-typescript. */
export async function readTypes(batch: Batch<CompilerTools>): Promise<BatchResult> {
  const { packages, options, skipsPackages, definitions } = batch;
  const ts: TypeScript = require(packages.typescript);
  const { Parser }: ParserModule = require(`${packages.reader}/lib/parser.js`);
  const inputs = new Inputs();
  const program = createProgram(ts, batch, inputs);
  const checker = program.getTypeChecker();
  const skipped = new Map<string, unknown>();

  const read = (where: Definition): Docgen | undefined => {
    const source = program.getSourceFile(where.file);
    const symbol = source && findSymbol(ts, checker, source, where);
    if (!source || !symbol) return undefined;
    // A parser remembers components by their last name, which two members may share.
    const parser = new Parser(program, options);
    // It describes each of HTML's attributes, and once is enough for those that are left out.
    if (skipsPackages) parser.propertiesOfPropsCache &&= skipped;
    if (!options.shouldSortUnions) orderOptions(ts, checker, parser);
    const found = parser.getComponentInfo(symbol, source, undefined, options.customComponentTypes);
    if (!found) return undefined;
    // The reader takes the first `displayName` in the file, which may be another component's.
    const ownName = where.members.at(-1) ?? where.name;
    const displayName = ownName === 'default' ? found.displayName : ownName;
    const props = Object.entries<ComputedProp>(found.props ?? {}).filter(
      ([, prop]) => !skipsPackages || isOwnProp(prop),
    );
    return { displayName, description: found.description, props: Object.fromEntries(props) };
  };
  const results = definitions.map((definition): Computed => {
    try {
      return { docgen: read(definition) };
    } catch (error) {
      return { error: (error as Error).message };
    }
  });
  return { results, inputs: inputs.list() };
}
