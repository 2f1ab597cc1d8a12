import { posix } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { withoutQuery } from '../../../../addons/api/text.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { createResolver } from '../../../../server/source/create-resolver.ts';
import { findFileOrSource } from '../../../../server/source/find-source.ts';
import { readModule } from '../../../../server/source/source-module.ts';
import { COMPONENT_FILE, SCRIPT } from '../../../../server/system/find-script.ts';

/** What one of the project's files imports in a test run, as written. */
export interface FileImports {
  files: string[];
  /** The specifiers that lead to none of the project's files. */
  packages: string[];
  /** Those, and each name that it takes from one. An import of types alone has no package bundled. */
  packageUses: string[];
  /** How the paths start that its globs search, and that its imports of missing files name. */
  searched: string[];
  /** Whether it reads something that a test sets otherwise than a build. */
  readsMode: boolean;
  /** Whether it may import more than `files`. */
  isOpen: boolean;
}

const MODE = /\bimport\.meta\.(env|hot|vitest)\b|\bprocess\.env\b|\bCONFIG_TYPE\b|\b__vitest/;
const NAMED_IMPORT = /\b(?:import|require|new URL)\(\s*(?:\/\*.*?\*\/\s*)?["']([^"']+)["']/g;
const COMPUTED_IMPORT = /\bimport\.meta\.glob\b|\bimport\(\s*[^\s"']|`\s*,\s*import\.meta\.url\b/;
/** Its group is the start of the pattern. A list of patterns has none. */
const GLOB = /\bimport\.meta\.glob(?:<.*?>)?\(\s*(?:["'`]([^"'`*{]*))?|\bimport\(\s*`([^`$]*)\$/g;

const NOTHING = { files: [], packages: [], packageUses: [], searched: [] };

export type ImportReader = ReturnType<typeof createImportReader>;

/** Reads imports as a config resolves them. `defined` has the names that its `define` replaces. */
export function createImportReader(
  project: Project,
  config: ResolvedConfig,
  defined: string[] = [],
) {
  const { vite } = project;
  const resolveImport = createResolver(project, config, findFileOrSource);
  const readsMode = (code: string) =>
    MODE.test(code) || defined.some((name) => code.includes(name));

  async function read(file: string): Promise<FileImports> {
    if (!SCRIPT.test(file) && !COMPONENT_FILE.test(file))
      return { ...NOTHING, readsMode: false, isOpen: false };
    const module = await readModule(vite, file).catch(() => undefined);
    if (!module) return { ...NOTHING, readsMode: true, isOpen: true };
    const { code, table } = module;
    const resolveAll = (specifiers: string[]) =>
      Promise.all(specifiers.map((it) => resolveImport(posix.dirname(file), withoutQuery(it))));
    const atOnce = table.listLoaded();
    const late = [...code.matchAll(NAMED_IMPORT)].map(([, specifier = '']) => specifier);
    const specifiers = [...atOnce, ...late];
    const found = await resolveAll(specifiers);
    const lacking = specifiers.filter((it, at) => it.startsWith('.') && !found[at]);
    const starts = [
      ...lacking.map((it) => it.replace(/\.\w+(\?.*)?$/, '')),
      ...[...code.matchAll(GLOB)].map(([, ofGlob, ofImport]) => ofGlob ?? ofImport ?? ''),
    ];
    const packages = specifiers.filter((it, at) => !it.startsWith('.') && !found[at]);
    const names = [...table.imports.values()].filter((it) => packages.includes(it.specifier));
    return {
      files: found.filter((each) => each !== null),
      packages,
      packageUses: [...packages, ...names.map(({ specifier, name }) => `${specifier} ${name}`)],
      searched: starts.map((it) => (it.startsWith('.') ? posix.join(file, '..', it) : '')),
      readsMode: readsMode(code),
      isOpen: lacking.length > 0 || COMPUTED_IMPORT.test(code),
    };
  }

  const known = new Map<string, Promise<FileImports>>();
  const readImports = (file: string): Promise<FileImports> => {
    const imports = known.get(file) ?? read(file);
    known.set(file, imports);
    return imports;
  };
  /** Has a file read again, or all of them. */
  const forget = (file?: string) => (file ? void known.delete(file) : known.clear());
  return { resolveImport, readImports, readsMode, forget };
}
