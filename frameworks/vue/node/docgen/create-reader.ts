import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { readField } from '../../../../addons/api/read-field.ts';
import type { Batch, BatchResult } from '../../../../server/docgen/computed/batch.ts';
import { ComputingReader } from '../../../../server/docgen/computed/computing-reader.ts';
import { ReaderThread } from '../../../../server/docgen/reader-thread.ts';
import { SyntaxReader } from '../../../../server/docgen/syntax-reader.ts';
import type {
  FrameworkClues,
  PropReader,
  PropReaderHost,
} from '../../../../server/project/framework.ts';
import { getFrameworkOptions } from '../../../../server/project/main-config.ts';
import { findTsconfig } from '../../../../server/source/find-tsconfig.ts';
import { getBuiltFile } from '../../../../server/system/own-package.ts';
import { findUp, toPosix } from '../../../../server/system/paths.ts';
import { findMetaTools, type MetaTools } from './find-meta-tools.ts';
import { mergeRows } from './merge-rows.ts';
import { readSyntax } from './read-syntax.ts';

type Thread = Pick<ReaderThread<Batch<MetaTools>, BatchResult>, 'run' | 'close'>;

/** Storybook takes the path from the root of the repository, which may be above the project. */
function findChosenTsconfig({ main, root }: FrameworkClues, host: PropReaderHost) {
  const chosen = readField(getFrameworkOptions(main).docgen, 'tsconfig');
  if (typeof chosen !== 'string') return undefined;
  const found = existsSync(resolve(root, chosen)) ? resolve(root, chosen) : findUp(root, chosen);
  if (!found)
    host.warn(
      `previewkit: there is no ${chosen}, which \`docgen.tsconfig\` names. Each component's nearest tsconfig is used instead.`,
    );
  return found && toPosix(found);
}

/** Vue's own compiler reads the syntax at once. vue-component-meta completes that, from a thread. */
export async function createReader(
  clues: FrameworkClues,
  host: PropReaderHost,
  thread: Thread = new ReaderThread(getBuiltFile('frameworks/vue/node/docgen/worker')),
): Promise<PropReader> {
  const { vite, root, viteRoot } = clues;
  const compiler = createRequire(`${viteRoot}/package.json`)('vue/compiler-sfc');
  const syntax = new SyntaxReader(root, host, (definition) =>
    readSyntax({ vite, compiler, resolve: host.resolve }, definition),
  );
  const tools = await findMetaTools(viteRoot);
  if (typeof tools === 'string') {
    host.warn(`previewkit: ${tools}`);
    return syntax;
  }
  const chosen = findChosenTsconfig(clues, host);
  return new ComputingReader(root, host, syntax, thread, {
    findTools: () => tools,
    // Only a script counts as included, whatever the patterns say.
    findTsconfig: (file) => chosen ?? findTsconfig(file.replace(/\.vue$/, '.ts'))?.path,
    merge: mergeRows,
  });
}
