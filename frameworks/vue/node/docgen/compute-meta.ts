import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import type * as Reader from 'vue-component-meta';
import type { Batch, BatchResult, Computed } from '../../../../server/docgen/computed/batch.ts';
import { Inputs } from '../../../../server/docgen/computed/inputs.ts';
import { listAmbientFiles } from '../../../../server/docgen/computed/list-ambient-files.ts';
import type { Definition } from '../../../../server/source/source-graph.ts';
import { describeMeta } from './describe-meta.ts';
import type { MetaTools } from './find-meta-tools.ts';

/** The part of TypeScript's `sys` through which the reader sees files. */
interface System {
  readFile(file: string): string | undefined;
  fileExists(file: string): boolean;
}

const require = createRequire(import.meta.url);

/** For a project without a tsconfig. */
const DEFAULT_OPTIONS = {
  strict: true,
  target: 'esnext',
  module: 'esnext',
  moduleResolution: 'bundler',
};

/** The reader takes only exports. So it sees a script with one more, for a local name or a member. */
const nameExport = ({ name }: Definition, index: number) =>
  name === 'default' ? name : `__previewkit${index}`;

const printExport = (definition: Definition, index: number) =>
  `\n;export const ${nameExport(definition, index)} = ${definition.name}${definition.members.map((member) => `[${JSON.stringify(member)}]`).join('')};`;

/** Notes each file that the reader looks at. Returns how to stop. */
function watchSystem(system: System, inputs: Inputs, definitions: Definition[]): () => void {
  const { readFile, fileExists } = system;
  system.fileExists = (file) => fileExists(inputs.add('presence', file));
  system.readFile = (file) => {
    const text = readFile(inputs.add('text', file));
    const added = definitions.map((each, index) =>
      each.file === file && each.name !== 'default' ? printExport(each, index) : '',
    );
    return text === undefined ? text : text + added.join('');
  };
  return () => Object.assign(system, { readFile, fileExists });
}

function computeOne(
  checker: Reader.ComponentMetaChecker,
  definition: Definition,
  index: number,
): Computed {
  if (definition.name === 'default' && definition.members.length) return {};
  try {
    const meta = checker.getComponentMeta(definition.file, nameExport(definition, index));
    // A docs block may name a story, or any other value.
    return meta.type ? { docgen: describeMeta(meta) } : {};
  } catch (error) {
    return { error: (error as Error).message };
  }
}

/** Reads some components with one program, which has only them and the project's global types. */
export async function computeMeta(batch: Batch<MetaTools>): Promise<BatchResult> {
  const { tsconfig, definitions } = batch;
  const reader: typeof Reader = require(batch.reader);
  const inputs = new Inputs();
  const stop = watchSystem(require(batch.typescript).sys, inputs, definitions);
  try {
    const files = [...new Set(definitions.map(({ file }) => file))];
    const scripts = files.map((file) => file.replace(/\.vue$/, '.ts'));
    const config = {
      extends: tsconfig,
      compilerOptions: { ...(!tsconfig && DEFAULT_OPTIONS), allowJs: true, jsx: 'preserve' },
      include: [],
      files: [...files, ...(tsconfig ? listAmbientFiles(tsconfig, scripts, inputs) : [])],
    };
    const options = { schema: true, forceUseTs: true, noDeclarations: true };
    const checker = reader.createCheckerByJson(
      dirname(tsconfig ?? files[0] ?? ''),
      config,
      options,
    );
    const results = definitions.map((definition, index) => computeOne(checker, definition, index));
    return { results, inputs: inputs.list() };
  } finally {
    stop();
  }
}
