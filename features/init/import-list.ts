import { isAbsolute } from 'node:path';
import { SCRIPT } from '../../server/system/find-script.ts';
import { toImportPath } from '../../server/system/paths.ts';
import { quote } from './app/guess-value.ts';

/** The imports and the top-level names of a file that is being written. */
export class ImportList {
  private readonly dir: string;
  private readonly needsEndings: boolean;
  private readonly names = new Map<string, string>();
  /** By specifier, each as it stands in the statement, such as `a as b`. */
  private readonly named = new Map<string, string[]>();
  private readonly statements: string[] = [];

  /** @param needsEndings Whether a script is imported by its whole name, with `.js`. */
  constructor(dir: string, needsEndings: boolean) {
    this.dir = dir;
    this.needsEndings = needsEndings;
  }

  has(name: string): boolean {
    return [...this.names.values()].includes(name);
  }

  /** The name for `key` in this file, which nothing else has. */
  claim(key: string, wanted: string): { name: string; isNew: boolean } {
    const known = this.names.get(key);
    if (known) return { name: known, isNew: false };
    let name = wanted;
    for (let number = 2; this.has(name); number++) name = `${wanted}${number}`;
    this.names.set(key, name);
    return { name, isNew: true };
  }

  /** By a relative path, since the project's aliases may not apply outside its source. */
  toSpecifier(source: string): string {
    if (!isAbsolute(source)) return source;
    const path = toImportPath(this.dir, source);
    if (this.needsEndings) return path.replace(/(\.d)?\.tsx?$/, '.js');
    return SCRIPT.test(path) ? path.replace(/(?<!^\.)\/index\.\w+$|(\.d)?\.[jt]sx?$/, '') : path;
  }

  /**
   * Imports an export, and returns its name in this file.
   * @param source An absolute path, or a package.
   */
  add(source: string, exported: string, wanted = exported, isType = false): string {
    const { name, isNew } = this.claim(`${source}\n${exported}`, wanted);
    if (!isNew) return name;
    const from = quote(this.toSpecifier(source));
    const mark = isType ? 'type ' : '';
    if (exported === 'default') this.statements.push(`import ${mark}${name} from ${from};`);
    else if (exported === '*') this.statements.push(`import ${mark}* as ${name} from ${from};`);
    else
      this.named.set(from, [
        ...(this.named.get(from) ?? []),
        mark + (name === exported ? name : `${exported} as ${name}`),
      ]);
    return name;
  }

  print(): string {
    const lines = [...this.named].map(([from, names]) =>
      names.every((name) => name.startsWith('type '))
        ? `import type { ${names.map((name) => name.slice('type '.length)).join(', ')} } from ${from};`
        : `import { ${names.join(', ')} } from ${from};`,
    );
    const isOwn = (line: string) => Number(line.includes(" from '."));
    return [...lines, ...this.statements].toSorted((a, b) => isOwn(a) - isOwn(b)).join('\n');
  }
}
