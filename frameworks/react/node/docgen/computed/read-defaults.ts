import {
  type Compiler,
  findDeclarations,
  type Node,
} from '../../../../../server/docgen/computed/compiler.ts';

/** The function that a declaration leads to, through wrappers such as `memo` and other names. */
function findFunction(compiler: Compiler, nodes: Node[], seen = new Set<Node>()): Node | undefined {
  for (const node of nodes) {
    if (seen.has(node)) continue;
    seen.add(node);
    if (node.body && node.parameters) return node;
    const inner =
      node.kind === compiler.enums.SyntaxKind.Identifier
        ? findDeclarations(compiler, node)
        : [...(node.arguments ?? [node.initializer ?? node.expression])];
    const found = findFunction(
      compiler,
      inner.filter((each) => !!each),
      seen,
    );
    if (found) return found;
  }
  return undefined;
}

/** Whether an expression is this name, or hands it on, as `useThemeProps(props)` does. */
const isMadeFrom = (node: Node | undefined, name: string): boolean =>
  !!node &&
  (node.text === name ||
    [...(node.arguments ?? (node.name ? [] : [node.expression]))].some((each) =>
      isMadeFrom(each, name),
    ));

/** The patterns that take a function's first parameter apart: in its place, or in the body. */
function listPatterns({ enums }: Compiler, { parameters = [], body }: Node): Node[] {
  const [first] = parameters;
  const name = first?.name?.kind === enums.SyntaxKind.Identifier && first.name.text;
  const inBody = [...(body?.statements ?? [])]
    .flatMap((statement) => [...(statement.declarationList?.declarations ?? [])])
    .filter(({ initializer }) => name && isMadeFrom(initializer, name));
  return [first, ...inBody].flatMap((each) =>
    each?.name?.kind === enums.SyntaxKind.ObjectBindingPattern ? each.name : [],
  );
}

/** The source of a default. The name of a constant or of an enum's member gives way to its value. */
function printValue({ checker, enums }: Compiler, node: Node): string {
  const isName = node.kind === enums.SyntaxKind.Identifier || node.name;
  const value = isName && checker.getTypeAtLocation(node).value;
  return ['string', 'number'].includes(typeof value) ? JSON.stringify(value) : node.getText();
}

/** The defaults that a component gives its props as it destructures them, each as source text. */
export function readDefaults(compiler: Compiler, declarations: Node[]): Map<string, string> {
  const found = findFunction(compiler, declarations);
  const elements = (found ? listPatterns(compiler, found) : []).flatMap(({ elements = [] }) => [
    ...elements,
  ]);
  return new Map(
    elements.flatMap(({ propertyName, name, initializer }) => {
      const key = (propertyName ?? name)?.text;
      return key && initializer ? [[key, printValue(compiler, initializer)] as const] : [];
    }),
  );
}
