import type { Docgen } from '../../../stories/protocol/docgen.ts';
import type { Definition } from '../../source/source-graph.ts';
import { findPackage } from '../../system/packages.ts';
import { readText } from '../../system/read-text.ts';
import type { Batch, BatchResult, Computed, Subject } from './batch.ts';
import type { Compiler, ProgramRequest } from './compiler.ts';
import { Inputs } from './inputs.ts';
import { listAmbientFiles } from './list-ambient-files.ts';
import { openClassic } from './open-classic.ts';
import { openNative } from './open-native.ts';

export interface Tools {
  typescript: { dir: string; version: string; major: number };
}

/** How one framework's components are read. */
export interface Describer extends Pick<ProgramRequest, 'options' | 'readVirtual'> {
  /** The file that TypeScript gets for a component's. @default that file */
  toRoot?(file: string): string;
  describe(compiler: Compiler, definition: Definition): Docgen | undefined;
}

const FIRST_NATIVE_MAJOR = 7;

const INTERFACE_NAME = /(?<=\binterface\s+)[\p{ID_Continue}$]+/gu;

/** The compiler has nothing to add to plain props. */
const NOTHING: Computed = { docgen: {} };

export function findTools(root: string): Tools | undefined {
  const found = findPackage(root, 'typescript');
  return found && { typescript: { dir: found.dir, version: found.version, major: found.major } };
}

/** The names of the interfaces that these files declare. */
const listInterfaces = (files: string[], inputs: Inputs) =>
  files.flatMap((file) => readText(inputs.add('text', file)).text.match(INTERFACE_NAME) ?? []);

/** Reads components with the project's own TypeScript. It does not start if all have plain props. */
export async function computeBatch(
  { typescript, tsconfig, definitions }: Batch<Tools>,
  { toRoot = (file) => file, describe, ...request }: Describer,
  inputs = new Inputs(),
): Promise<BatchResult> {
  const listRoots = (some: Subject[]) => some.map(({ file }) => toRoot(file));
  const ambient = tsconfig ? listAmbientFiles(tsconfig, listRoots(definitions), inputs) : [];
  const extended = definitions.some(({ plain }) => plain) ? listInterfaces(ambient, inputs) : [];
  const needed = new Set(
    definitions.filter(({ plain }) => !plain || extended.includes(plain.openInterface ?? '')),
  );
  if (!needed.size) return { results: definitions.map(() => NOTHING), inputs: inputs.list() };

  const open = typescript.major < FIRST_NATIVE_MAJOR ? openClassic : openNative;
  const roots = [...new Set([...listRoots([...needed]), ...ambient])];
  const compiler = await open({ ...request, typescript: typescript.dir, tsconfig, roots, inputs });
  const results = definitions.map((definition): Computed => {
    if (!needed.has(definition)) return NOTHING;
    try {
      return { docgen: describe(compiler, definition) };
    } catch (error) {
      return { error: (error as Error).message };
    }
  });
  compiler.close();
  return { results, inputs: inputs.list() };
}
