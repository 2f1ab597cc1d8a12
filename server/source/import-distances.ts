import { posix } from 'node:path';
import { remember } from '../../addons/api/remember.ts';
import { withoutQuery } from '../../addons/api/text.ts';
import { COMPONENT_FILE, SCRIPT } from '../system/find-script.ts';
import type { Vite } from '../system/load-vite.ts';
import type { ResolveImport } from './create-resolver.ts';
import type { Link } from './module-table.ts';
import { SourceGraph } from './source-graph.ts';
import { readModule, type SourceModule } from './source-module.ts';

const LATE_IMPORT = /\bimport\(\s*(?:\/\*.*?\*\/\s*)?["']([^"']+)["']/g;

/** The files that one file imports. Of those that it only `passes`, such as a barrel, it uses nothing. */
interface Imports {
  uses: string[];
  passes: string[];
}

function byFile<Value>(create: (file: string) => Value): (file: string) => Value {
  const known = new Map<string, Value>();
  return (file) => remember(known, file, create);
}

/** Follows imports by name, so that a barrel file does not tie each file to every other. It reads a file once. */
export class ImportDistances {
  private readonly resolveImport: ResolveImport;
  private readonly getModule: (file: string) => Promise<SourceModule | undefined>;
  private readonly getImports = byFile((file) => this.readImports(file));
  private readonly graph = new SourceGraph<SourceModule>({
    open: async (from, specifier) => {
      const file = await this.resolve(from, specifier);
      return file ? this.getModule(file) : undefined;
    },
    endsAtAliases: true,
  });

  constructor(vite: Vite, resolveImport: ResolveImport) {
    this.resolveImport = resolveImport;
    this.getModule = byFile(async (file) =>
      SCRIPT.test(file) || COMPONENT_FILE.test(file)
        ? readModule(vite, file).catch(() => undefined)
        : undefined,
    );
  }

  /** For each of the project's files that this one leads to, in how many imports. */
  readonly from = byFile(async (start) => {
    const used = new Map([[start, 0]]);
    const all = new Map(used);
    for (const [file, distance] of used) {
      const { uses, passes } = await this.getImports(file);
      for (const each of uses) if (!used.has(each)) used.set(each, distance + 1);
      for (const each of [...uses, ...passes]) if (!all.has(each)) all.set(each, distance + 1);
    }
    return all;
  });

  private resolve({ path }: SourceModule, specifier: string): Promise<string | null> {
    return this.resolveImport(posix.dirname(path), withoutQuery(specifier));
  }

  private async readImports(file: string): Promise<Imports> {
    const module = await this.getModule(file);
    const imports: Imports = { uses: [], passes: [] };
    if (!module) return imports;
    const { table, code } = module;
    const loaded = table.listLoaded();
    const named = [
      ...table.imports.values(),
      ...[...table.exports.values()].map(({ target }) => target),
    ]
      .filter((link) => typeof link !== 'string')
      .filter(({ specifier }) => loaded.includes(specifier));
    const whole = [
      ...table.listLoaded('effect'),
      ...table.listLoaded('star'),
      ...[...code.matchAll(LATE_IMPORT)].map(([, specifier = '']) => specifier),
    ].map((specifier): Link => ({ specifier, name: '*' }));
    for (const link of [...named, ...whole]) {
      const direct = await this.resolve(module, link.specifier);
      if (!direct) continue;
      const end = await this.graph.follow(module, link);
      imports.passes.push(direct);
      // A name that a barrel takes from a package leads to none of the project's files.
      if (!end?.link || end.link === link) imports.uses.push(end?.module?.path ?? direct);
    }
    return imports;
  }
}
