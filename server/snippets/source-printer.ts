import { isAsciiIdentifier } from '../../addons/api/text.ts';
import { toUnixLines } from '../source/read-source.ts';
import type { SourceModule } from '../source/source-module.ts';
import { type Node, unwrap } from '../source/syntax.ts';
import { walk } from '../source/walk.ts';
import type { ArgNodes } from './read-story.ts';

const ATTRIBUTE_NAME = /^[A-Za-z_][\w:-]*$/;
const DATA = ['Literal', 'TemplateLiteral', 'ArrayExpression', 'ObjectExpression'];

/** Prints args as JSX, in the words of the story file, and notes the imports that they need. */
export class SourcePrinter {
  /** The imported names that have been printed, and whether each was the name of an element. */
  readonly used = new Map<string, boolean>();
  readonly module: SourceModule;

  constructor(module: SourceModule) {
    this.module = module;
  }

  noteImports(start: Node): void {
    walk(start, (node) => {
      if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
      if (this.module.table.imports.has(node.name) && !this.used.get(node.name))
        this.used.set(node.name, node.type === 'JSXIdentifier');
    });
  }

  /** Notes the import behind an element's name, such as `Menu` for `Menu.Item`. */
  noteElement(name: string): void {
    const [root = ''] = name.split('.');
    if (this.module.table.imports.has(root)) this.used.set(root, true);
  }

  /** Takes the indentation of the line that `node` starts on off the later lines, and ends each in `\n`. */
  dedent(node: Node, written: string): string {
    const text = toUnixLines(written);
    const { code } = this.module;
    const [indent] = /^[ \t]*/.exec(code.slice(code.lastIndexOf('\n', node.start) + 1)) ?? [''];
    // In a template literal, the spaces are part of the value.
    return text.includes('`') ? text : text.replaceAll(`\n${indent}`, '\n');
  }

  print(node: Node): string {
    this.noteImports(node);
    const text = this.dedent(node, this.module.code.slice(node.start, node.end));
    // The value of a method, `onClick() {}`, starts at its parameters.
    if (node.type !== 'FunctionExpression' || !/^[(<]/.test(text)) return text;
    return `${node.async ? 'async ' : ''}function ${text}`;
  }

  /** An arg's expression. The name of a constant gives way to its data, which a reader cannot see. */
  resolve(node: Node): Node {
    const value = this.module.scope.resolve(node);
    return value && DATA.includes(value.type) ? value : unwrap(node);
  }

  printAttribute(name: string, start: Node): string {
    const node = this.resolve(start);
    const value = node.type === 'Literal' ? node.value : undefined;
    if (!ATTRIBUTE_NAME.test(name)) return `{...{ ${JSON.stringify(name)}: ${this.print(node)} }}`;
    if (value === true) return name;
    const isPlain = typeof value === 'string' && !/["\n]|&#?\w+;/.test(value);
    return isPlain ? `${name}="${value}"` : `${name}={${this.print(node)}}`;
  }

  /** All args as attributes, except those that `skip` names. */
  printAttributes(args: ArgNodes, skip: string[]): string[] {
    return [...args].flatMap(([name, node]) => {
      if (typeof name !== 'string') return `{...${this.print(node)}}`;
      return skip.includes(name) ? [] : this.printAttribute(name, node);
    });
  }

  printChild(start: Node): string {
    const node = this.resolve(start);
    const value = node.type === 'Literal' ? node.value : undefined;
    if (typeof value === 'string' && !/[<>{}\n]|&#?\w+;|^\s|\s$/.test(value)) return value;
    return node.type.startsWith('JSX') ? this.print(node) : `{${this.print(node)}}`;
  }

  printObject(args: ArgNodes): string {
    const fields = [...args].map(([name, node]) => {
      if (typeof name !== 'string') return `...${this.print(node)}`;
      const key = isAsciiIdentifier(name) ? name : JSON.stringify(name);
      return `${key}: ${this.print(this.resolve(node))}`;
    });
    return fields.length ? `{ ${fields.join(', ')} }` : '{}';
  }
}
