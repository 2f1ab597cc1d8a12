import { join } from 'node:path';
import {
  builtinHandlers as builtin,
  type Config,
  ERROR_CODES,
  type FileState,
  type Importer,
  makeFsImporter,
  type NodePath,
  parse,
  type ResolverFunction,
  utils,
} from 'react-docgen';
import type { Import } from '../../../../server/docgen/reading-cache.ts';
import { findSource } from '../../../../server/source/find-source.ts';
import type { Definition } from '../../../../server/source/source-graph.ts';
import { isInPackage, toPosix } from '../../../../server/system/paths.ts';
import { readText } from '../../../../server/system/read-text.ts';
import type { Docgen } from '../../../../stories/protocol/docgen.ts';
import type { Reading, SyntaxJob } from './types.ts';

const handlers = [
  builtin.propTypeHandler,
  builtin.propDocblockHandler,
  builtin.codeTypeHandler,
  builtin.defaultPropsHandler,
  builtin.componentDocblockHandler,
  builtin.displayNameHandler,
];

/** The project's Babel config is for its own build, and may need plugins that are not installed. */
const babelOptions: Config['babelOptions'] = {
  babelrc: false,
  configFile: false,
  browserslistConfigFile: false,
  parserOpts: { errorRecovery: true },
  // With JSX on, `<T>(value: T) => value` does not parse.
  overrides: [
    {
      test: /\.[cm]?ts$/,
      parserOpts: { errorRecovery: true, plugins: ['typescript', 'decorators-legacy'] },
    },
  ],
};

function resolveValue(path: NodePath): NodePath {
  const value = utils.resolveToValue(path);
  return value.isTSSatisfiesExpression() ? resolveValue(value.get('expression')) : value;
}

const isComponent = (path: NodePath) =>
  utils.isReactComponentClass(path) ||
  utils.isReactForwardRefCall(path) ||
  utils.isStatelessComponent(path);

function findMember(path: NodePath, member: string): NodePath | undefined {
  const holder = resolveValue(path);
  if (!utils.isSupportedDefinitionType(holder)) return undefined;
  return utils.getMemberValuePath(holder, member) ?? undefined;
}

function findComponent({ path: program }: FileState, { name, members }: Definition) {
  const main = program.get('body').find((each) => each.isExportDefaultDeclaration());
  let path = name === 'default' ? main?.get('declaration') : program.scope.getBinding(name)?.path;
  for (const member of members) path &&= findMember(path, member);
  if (!path) return [];
  const value = resolveValue(path);
  // A story says that it is a component, even if it returns no JSX of its own.
  const found = value.isFunction() ? value : resolveValue(utils.resolveHOC(value));
  if (found.isClass()) utils.normalizeClassDefinition(found);
  return found === value && found.isFunction() ? [found] : isComponent(found) ? [found] : [];
}

/** Reads a component with react-docgen, which looks at the syntax of the files alone. */
export function readSyntax({ definition, imports: given }: SyntaxJob): Reading {
  const { file, name, members } = definition;
  const imports: Import[] = [];
  const unresolved: [string, string][] = [];
  const findImport = (dir: string, specifier: string) => {
    if (specifier.startsWith('.')) return findSource(join(dir, specifier));
    const known = given.find((each) => each[0] === dir && each[1] === specifier);
    if (!known) unresolved.push([dir, specifier]);
    return known?.[2];
  };
  const caches = { parseCache: new Map<string, FileState>(), resolveCache: new Map() };
  let main: FileState;
  const importFile = makeFsImporter((specifier, from) => {
    const dir = toPosix(from);
    const found = findImport(dir, specifier);
    const own = found && !isInPackage(found) ? found : null;
    imports.push([dir, specifier, own]);
    if (!own)
      throw Object.assign(new Error(`${specifier} is not read.`), { code: 'MODULE_NOT_FOUND' });
    // The importer itself would take every file for UTF-8.
    if (!caches.parseCache.has(own))
      caches.parseCache.set(own, main.parse(readText(own).text, own));
    return own;
  }, caches);
  const importer: Importer = (...args) => {
    try {
      return importFile(...args);
    } catch {
      // One imported file that does not parse leaves the other props known.
      return null;
    }
  };
  const read = (): Pick<Reading, 'docgen' | 'error'> => {
    try {
      const resolver = (state: FileState) => {
        main = state;
        return findComponent(state, definition) as ReturnType<ResolverFunction>;
      };
      const options = { filename: file, babelOptions, handlers, importer, resolver };
      const [found] = parse(readText(file).text, options);
      const ownName = members.at(-1) ?? (name === 'default' ? undefined : name);
      return { docgen: { ...found, displayName: found?.displayName ?? ownName } as Docgen };
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      return code === ERROR_CODES.MISSING_DEFINITION ? {} : { error: message };
    }
  };
  const result = read();
  const files = [file, ...imports.flatMap(([, , found]) => found ?? [])];
  return { ...result, files, imports, unresolved };
}
