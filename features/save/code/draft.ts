import MagicString from 'magic-string';
import type { ResolveImport } from '../../../server/source/create-resolver.ts';
import type { ModuleScope } from '../../../server/source/module-scope.ts';
import { getIndent } from '../../../server/source/read-source.ts';
import { readModule, type SourceModule } from '../../../server/source/source-module.ts';
import { walk } from '../../../server/source/walk.ts';
import type { Vite } from '../../../server/system/load-vite.ts';
import { readStyle, type Style } from './read-style.ts';

export interface Span {
  start: number;
  end: number;
}

/** Gives code that starts on a line with this indent. */
export type Print = (indent: string) => string;

export interface DraftOptions {
  vite: Vite;
  path: string;
  resolve: ResolveImport;
  /** Whether the file's encoding has a character. A string escapes those that it lacks. */
  canEncode(character: string): boolean;
  /** Whether the code will stand in a file of markup, as that of a `.stories.svelte` file does. */
  isInMarkup?: boolean;
}

const TRIVIA = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const REST_OF_LINE = /(?:[ \t]|\/\*.*?\*\/)*(?:\/\/.*)?(?=\r?\n|$)/y;

/** A parsed file with edits that are yet to be applied. Its nodes keep the places of the unedited text. */
export class Draft {
  readonly module: SourceModule;
  readonly code: string;
  readonly scope: ModuleScope;
  readonly edits: MagicString;
  readonly style: Style;
  readonly options: DraftOptions;
  /** How often each name is declared or used, at any depth. */
  readonly names = new Map<string, number>();

  private constructor(module: SourceModule, options: DraftOptions, style = readStyle(module)) {
    this.module = module;
    this.code = module.code;
    this.scope = module.scope;
    this.edits = new MagicString(module.code);
    this.style = style;
    this.options = options;
    walk(module.body, (node) => {
      if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
        this.names.set(node.name, (this.names.get(node.name) ?? 0) + 1);
    });
  }

  static async open(code: string, options: DraftOptions): Promise<Draft> {
    return new Draft(await readModule(options.vite, options.path, code), options);
  }

  /** Applies the edits and parses again, so that the next step finds what this one wrote. */
  async apply(): Promise<Draft> {
    if (!this.edits.hasChanged()) return this;
    const { options, style, edits } = this;
    const module = await readModule(options.vite, options.path, edits.toString());
    return new Draft(module, options, style);
  }

  text({ start, end }: Span): string {
    return this.code.slice(start, end);
  }

  indentAt(position: number): string {
    return getIndent(this.code, position);
  }

  replace({ start, end }: Span, print: Print): void {
    this.edits.update(start, end, print(this.indentAt(start)));
  }

  /** The first position from this one on that is neither white space nor a comment. */
  skipTrivia(position: number): number {
    TRIVIA.lastIndex = position;
    return position + (TRIVIA.exec(this.code)?.[0].length ?? 0);
  }

  /** The end of the line, unless code follows this position on it. */
  findLineEnd(position: number): number | undefined {
    REST_OF_LINE.lastIndex = position;
    return REST_OF_LINE.test(this.code) ? REST_OF_LINE.lastIndex : undefined;
  }

  /** Adds a statement on a line of its own, after another and any comment beside that. */
  addStatement(after: Span, text: string): void {
    const { lineEnd, semicolon } = this.style;
    const end = this.findLineEnd(after.end);
    const closing = end === undefined ? ';' : semicolon;
    this.edits.appendLeft(end ?? after.end, lineEnd + text + closing);
  }

  /** How to refer to a global. A file may have a story or an import by its name, such as `Date`. */
  nameGlobal(name: string): string {
    const isHidden = this.scope.values.has(name) || this.scope.table.imports.has(name);
    return isHidden ? `globalThis.${name}` : name;
  }
}
