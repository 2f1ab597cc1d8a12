import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readManifest } from '../../system/read-manifest.ts';
import {
  type Checker,
  type Comment,
  type Compiler,
  DEFAULT_OPTIONS,
  type Enums,
  type Node,
  type ProgramRequest,
  type TsSymbol,
  type Type,
} from './compiler.ts';
import { readOwnFile } from './read-own-file.ts';

interface NativeSymbol extends TsSymbol {
  declarations: { resolve(project: Project): Node | undefined }[];
}

interface Project {
  program: Pick<Compiler, 'getSourceFile'>;
  checker: Checker & {
    resolveName(name: string, meaning: number, at: Node, noGlobals: boolean): TsSymbol | undefined;
    getDocumentationCommentOfSymbol(symbol: TsSymbol): string;
    getJsDocTagsOfSymbol(symbol: TsSymbol): Comment['tags'];
  };
}

type OpenSnapshot = (params: { openProjects: string[] }) => { getProjects(): Project[] };

interface Api {
  /** From version 7.1. */
  createSnapshot?: OpenSnapshot;
  updateSnapshot: OpenSnapshot;
  close(): void;
}

interface Native extends Enums {
  API: new (options: { cwd: string; fs: object }) => Api;
  /** From version 7.1. Before that, `undefined` left a call to the real file system. */
  serverFS?: { useOS: symbol };
}

/** In version 7.0, the entries are under `unstable/`. */
async function load(dir: string): Promise<Native> {
  const manifest = `${dir}/package.json`;
  const { name, exports = {} } = readManifest(manifest);
  const prefix = './sync' in exports ? name : `${name}/unstable`;
  const { resolve } = createRequire(manifest);
  const modules = ['ast', 'fs', 'sync'].map(
    (entry) => import(pathToFileURL(resolve(`${prefix}/${entry}`)).href),
  );
  return Object.assign({}, ...(await Promise.all(modules)));
}

/** The real files, and a config that is not among them: the project's, with our roots. */
function createFileSystem(useOS: symbol | undefined, request: ProgramRequest) {
  const { tsconfig, roots, inputs, options, readVirtual } = request;
  const configFile = `${posix.dirname(tsconfig ?? roots[0] ?? '')}/tsconfig.previewkit.json`;
  const compilerOptions = { ...(!tsconfig && DEFAULT_OPTIONS), ...options };
  const config = JSON.stringify({ extends: tsconfig, compilerOptions, files: roots, include: [] });
  const readMade = (file: string) => (file === configFile ? config : readVirtual?.(file));
  const pass = (path: string) => {
    inputs.add('presence', path);
    return useOS;
  };
  const fs = {
    readFile: (file: string) => readMade(file) ?? readOwnFile(inputs.add('text', file)) ?? useOS,
    fileExists: (file: string) => readMade(file) !== undefined || pass(file),
    directoryExists: (dir: string) => pass(dir),
    getAccessibleEntries: useOS,
    realpath: useOS,
    stat: useOS,
    writeFile: useOS,
    removeFile: useOS,
  };
  return { configFile, fs };
}

/** A program of TypeScript 7, in a process that lives until `close`. */
export async function openNative(request: ProgramRequest): Promise<Compiler> {
  const ts = await load(request.typescript);
  const { configFile, fs } = createFileSystem(ts.serverFS?.useOS, request);
  const api = new ts.API({ cwd: posix.dirname(configFile), fs });
  try {
    const params = { openProjects: [configFile] };
    const [project] = (api.createSnapshot?.(params) ?? api.updateSnapshot(params)).getProjects();
    if (!project) throw new Error(`It could not open ${request.tsconfig ?? 'a program'}.`);
    const { program, checker } = project;
    return {
      enums: ts,
      checker,
      getSourceFile: (file) => program.getSourceFile(file),
      findValue: (source, name) =>
        checker.resolveName(name, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, source, true),
      listDeclarations: (symbol: NativeSymbol) =>
        symbol.declarations.flatMap((handle) => handle.resolve(project) ?? []),
      listParts: (type: Type & { getTypes(): Type[] }) => type.getTypes(),
      readComment: (symbol) => ({
        text: checker.getDocumentationCommentOfSymbol(symbol),
        tags: checker.getJsDocTagsOfSymbol(symbol),
      }),
      close: () => api.close(),
    };
  } catch (error) {
    api.close();
    throw error;
  }
}
