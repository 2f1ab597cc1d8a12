import type { Batch, BatchResult } from '../../../../server/docgen/computed/batch.ts';
import { findTools, type Tools } from '../../../../server/docgen/computed/compute-batch.ts';
import { ComputingReader } from '../../../../server/docgen/computed/computing-reader.ts';
import { ReaderThread } from '../../../../server/docgen/reader-thread.ts';
import { SyntaxReader } from '../../../../server/docgen/syntax-reader.ts';
import type {
  FrameworkClues,
  PropReader,
  PropReaderHost,
} from '../../../../server/project/framework.ts';
import { findTsconfig } from '../../../../server/source/find-tsconfig.ts';
import { readSource } from '../../../../server/source/read-source.ts';
import type { Definition } from '../../../../server/source/source-graph.ts';
import { getBuiltFile } from '../../../../server/system/own-package.ts';
import { readSyntax } from './read-syntax.ts';
import { mergeRows } from './rows.ts';

type Thread = Pick<ReaderThread<Batch<Tools>, BatchResult>, 'run' | 'close'>;

const isComponent = ({ file, name }: Definition) => file.endsWith('.svelte') && name === 'default';

/** Svelte's own compiler reads the syntax at once. The project's TypeScript completes that, from a thread. */
export function createReader(
  { root, viteRoot }: Pick<FrameworkClues, 'root' | 'viteRoot'>,
  host: PropReaderHost,
  thread: Thread = new ReaderThread(getBuiltFile('frameworks/svelte/node/docgen/worker')),
): PropReader {
  const syntax = new SyntaxReader(root, host, async (definition) => {
    const { file } = definition;
    const reading = { files: [file], imports: [] };
    try {
      return isComponent(definition)
        ? { ...reading, docgen: readSyntax(file, readSource(file)) }
        : reading;
    } catch (error) {
      return { ...reading, error: (error as Error).message };
    }
  });
  return new ComputingReader(root, host, syntax, thread, {
    findTools: (definition) => (isComponent(definition) ? findTools(viteRoot) : undefined),
    // Only a script counts as included, whatever the patterns say.
    findTsconfig: (file) => findTsconfig(`${file}.ts`)?.path,
    merge: mergeRows,
  });
}
