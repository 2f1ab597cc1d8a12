import type { Parser, TsNode, TypeChecker, TypeScript } from './compiler-api.ts';

/** With its closing quote, `"top"` would come after `"top-end"`. */
const unquote = (literal: string) => literal.replace(/^"(.*)"$/s, '$1');

/** The literals of a type as they are written, through aliases, in the notation of the reader. */
function listWritten(ts: TypeScript, checker: TypeChecker, start: TsNode[]): string[] {
  const seen = new Set();
  const visit = (node: TsNode | undefined): string[] => {
    if (!node || seen.has(node)) return [];
    seen.add(node);
    if (ts.isUnionTypeNode(node)) return node.types.flatMap(visit);
    if (ts.isLiteralTypeNode(node) || ts.isEnumMember(node)) {
      const { value } = checker.getTypeAtLocation(node);
      return [typeof value === 'string' ? `"${value}"` : String(value)];
    }
    if (ts.isEnumDeclaration(node)) return node.members.flatMap(visit);
    if (!ts.isTypeReferenceNode(node)) return visit(node.type);
    const symbol = checker.getSymbolAtLocation(node.typeName);
    const isImported = symbol && symbol.flags & ts.SymbolFlags.Alias;
    const target = isImported ? checker.getAliasedSymbol(symbol) : symbol;
    return target?.declarations?.flatMap(visit) ?? [];
  };
  return start.flatMap(visit);
}

/**
 * Makes a parser of react-docgen-typescript list a union's members in a fixed order: as they are
 * written, and computed ones by name. TypeScript's own order depends on what it has read before.
 */
export function orderOptions(ts: TypeScript, checker: TypeChecker, parser: Parser): void {
  const getPropsInfo = parser.getPropsInfo.bind(parser);
  parser.getPropsInfo = (symbol, defaults) => {
    const props = getPropsInfo(symbol, defaults);
    for (const { name, type } of Object.values(props)) {
      if (type.name !== 'enum') continue;
      const all = checker.getTypeOfSymbolAtLocation(symbol, symbol.valueDeclaration);
      const declarations = (all.isUnion() ? all.types : [all]).flatMap(
        (each) => each.getProperty(name)?.declarations ?? [],
      );
      const written = listWritten(ts, checker, declarations);
      const place = (value: string) =>
        written.includes(value) ? written.indexOf(value) : written.length;
      type.value?.sort(
        (a, b) =>
          place(a.value) - place(b.value) ||
          unquote(a.value).localeCompare(unquote(b.value), 'en', { numeric: true }),
      );
    }
    return props;
  };
}
