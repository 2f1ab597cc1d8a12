import type { UserValue } from '../../../../channel/events.ts';

/** With its closing quote, `"top"` would come after `"top-end"`. */
const unquote = (literal: string) => literal.replace(/^"(.*)"$/s, '$1');

/** The literals of a type as they are written, through aliases, in the notation of the reader. */
function listWritten(ts: UserValue, checker: UserValue, start: UserValue[]): string[] {
  const seen = new Set();
  const visit = (node: UserValue): string[] => {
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
    const isImported = symbol?.flags & ts.SymbolFlags.Alias;
    const target = isImported ? checker.getAliasedSymbol(symbol) : symbol;
    return target?.declarations?.flatMap(visit) ?? [];
  };
  return start.flatMap(visit);
}

/**
 * Makes a parser of react-docgen-typescript list a union's members in a fixed order: as they are
 * written, and computed ones by name. TypeScript's own order depends on what it has read before.
 */
export function orderOptions(ts: UserValue, checker: UserValue, parser: UserValue): void {
  const getPropsInfo = parser.getPropsInfo.bind(parser);
  parser.getPropsInfo = (symbol: UserValue, defaults: unknown) => {
    const props = getPropsInfo(symbol, defaults);
    for (const { name, type } of Object.values<UserValue>(props)) {
      if (type.name !== 'enum') continue;
      const all = checker.getTypeOfSymbolAtLocation(symbol, symbol.valueDeclaration);
      const declarations = (all.isUnion() ? all.types : [all]).flatMap(
        (each: UserValue) => each.getProperty(name)?.declarations ?? [],
      );
      const written = listWritten(ts, checker, declarations);
      const place = (value: string) =>
        written.includes(value) ? written.indexOf(value) : written.length;
      type.value.sort(
        (a: UserValue, b: UserValue) =>
          place(a.value) - place(b.value) ||
          unquote(a.value).localeCompare(unquote(b.value), 'en', { numeric: true }),
      );
    }
    return props;
  };
}
