import type { AST } from 'svelte/compiler';
import type { ESTree } from 'vite';
import { readCommentBefore } from '../../../../server/source/find-comment.ts';
import { parseSvelte } from '../../../../server/source/svelte-csf/parse-svelte.ts';
import { toNode } from '../../../../server/source/svelte-csf/tags.ts';
import { type Node, toName, unwrap, withoutExport } from '../../../../server/source/syntax.ts';

/** A variable, with the statement that declares it. */
export interface Variable {
  declarator: ESTree.VariableDeclarator;
  statement: Node;
}

/** The `{…}` that a JSDoc text starts with, without the braces, and the rest. */
export function splitBraces(text: string): [inside: string | undefined, rest: string] {
  let depth = 0;
  for (let at = 0; text.startsWith('{') && at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && !--depth)
      return [text.slice(1, at).trim(), text.slice(at + 1).trim()];
  }
  return [undefined, text];
}

/** Svelte's types leave out the nodes of TypeScript, which its parser gives all the same. */
const listStatements = (script: AST.Script | null | undefined): Node[] =>
  script?.content.body.map(toNode) ?? [];

/** The text that an attribute's value starts with. */
export function readAttribute(
  attributes: AST.Attribute[] | undefined,
  wanted: string,
): string | undefined {
  const value = attributes?.find(({ name }) => name === wanted)?.value;
  const [text] = Array.isArray(value) ? value : [];
  return text?.type === 'Text' ? text.data : undefined;
}

export const listVariables = (statements: Node[]): Variable[] =>
  statements.flatMap((statement) => {
    const node = withoutExport(statement);
    const declarators = node.type === 'VariableDeclaration' ? node.declarations : [];
    return declarators.map((declarator) => ({ declarator, statement }));
  });

/** The call of the function with this name, if that is what the node is. */
export function asCall(
  start: Node | null | undefined,
  name: string,
): ESTree.CallExpression | undefined {
  const node = start && unwrap(start);
  return node?.type === 'CallExpression' && toName(node.callee) === name ? node : undefined;
}

/** A `.svelte` file as Svelte's compiler has parsed it. */
export class ComponentSource {
  readonly file: string;
  readonly code: string;
  readonly root: AST.Root;
  /** The statements of the instance's script, and those of the module's. */
  readonly instance: Node[];
  readonly module: Node[];
  /** The variable that takes `$props()`. */
  readonly rune: Variable | undefined;

  constructor(file: string, code: string) {
    this.file = file;
    this.code = code;
    this.root = parseSvelte(file, code);
    this.instance = listStatements(this.root.instance);
    this.module = listStatements(this.root.module);
    this.rune = listVariables(this.instance).find(({ declarator }) =>
      asCall(declarator.init, '$props'),
    );
  }

  print({ start, end }: { start: number; end: number }): string {
    return this.code.slice(start, end);
  }

  /** The interface or the alias that either script declares under a name. */
  findType(name: string | undefined) {
    return [...this.instance, ...this.module]
      .map(withoutExport)
      .filter(
        (node) => node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration',
      )
      .find(({ id }) => id.name === name);
  }

  /** The type that a variable is given, in TypeScript or in a comment's `@type`. */
  readType({ declarator, statement }: Variable): string | undefined {
    const { id, init } = declarator;
    const cast = init?.type === 'TSAsExpression' ? init.typeAnnotation : undefined;
    const node = id.typeAnnotation?.typeAnnotation ?? cast;
    if (node && this.print(node) !== 'const') return this.print(node);
    const tag = /@type\s*(\{.*)/s.exec(readCommentBefore(this.code, statement.start) ?? '')?.[1];
    return tag && splitBraces(tag)[0];
  }

  /** The type of all props, as it is written. */
  readPropsType(): string | undefined {
    if (this.rune) return this.readType(this.rune);
    return this.findType('$$Props') && '$$Props';
  }

  /** The props of a component without runes, by their names: `export let a`, and `export { b as c }`. */
  listExportedProps(): Map<string, Variable> {
    const changeable = listVariables(this.instance).filter(({ statement }) => {
      const node = withoutExport(statement);
      return node.type === 'VariableDeclaration' && node.kind !== 'const';
    });
    const entries = (this.rune ? [] : this.instance).flatMap((statement) => {
      if (statement.type !== 'ExportNamedDeclaration') return [];
      return changeable.flatMap((variable) => {
        const own = toName(variable.declarator.id);
        const specifier = statement.specifiers.find(({ local }) => toName(local) === own);
        const name = variable.statement === statement ? own : toName(specifier?.exported);
        return name ? [[name, variable] as const] : [];
      });
    });
    return new Map(entries);
  }
}
