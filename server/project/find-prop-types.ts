import type { FrameworkClues, PropReader, PropReaderHost, PropTypes } from './framework.ts';
import { getFrameworkOptions } from './main-config.ts';

interface ReaderModule {
  createReader(clues: FrameworkClues, host: PropReaderHost): PropReader | Promise<PropReader>;
}

/** The prop types of a framework whose reader is quick, unless its option `docgen` turns them off. */
export function findPropTypes(
  clues: FrameworkClues,
  load: () => Promise<ReaderModule>,
): PropTypes | undefined {
  if (getFrameworkOptions(clues.main).docgen === false) return undefined;
  return { isSlow: false, createReader: async (host) => (await load()).createReader(clues, host) };
}
