import { NODE_IMPORTS_FILE, type NodeImport } from '../protocol/catalog.ts';
import { formatNodeImport, isDirect } from '../protocol/format-problem.ts';
import type { Notice } from './notice.ts';

const fetchNodeImport = (file: string): Promise<NodeImport | undefined> =>
  fetch(`${NODE_IMPORTS_FILE}?${new URLSearchParams({ file })}`)
    .then(async (response) => (await response.json())[file])
    .catch(() => undefined);

/**
 * Adds to the notice of a failure how `file` reaches a module that only Node has, if it does.
 * @param hasLoaded Whether the file ran. A package's mention of such a module is then harmless.
 */
export async function addNodeImport(notice: Notice, file: string, hasLoaded = false) {
  const found = await fetchNodeImport(file);
  if (!found || (hasLoaded && !isDirect(found))) return notice;
  const { cause, chain, advice } = formatNodeImport(found);
  return { ...notice, message: `${notice.message}\n\n${cause}`, detail: chain, advice };
}
