import { type GitPlace, readGit, runGit } from './run-git.ts';

/** The content of each of some blobs, by its id. Those over `limit` bytes are left out. */
export async function readBlobs(
  repository: GitPlace,
  ids: string[],
  limit = Number.POSITIVE_INFINITY,
): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  if (!ids.length) return blobs;
  const toInput = (list: string[]) => ({ input: list.map((id) => `${id}\n`).join('') });
  const headers = await readGit(repository, ['cat-file', '--batch-check'], toInput(ids));
  const wanted = headers
    .split('\n')
    .map((header) => header.split(' '))
    .map(([id = '', , size]) => ({ id, size: Number(size) }))
    .filter(({ size }) => size <= limit);
  const input = toInput(wanted.map(({ id }) => id));
  const output = await runGit(repository, ['cat-file', '--batch'], input);
  let position = 0;
  for (const { id, size } of wanted) {
    const start = output.indexOf('\n', position) + 1;
    blobs.set(id, output.subarray(start, start + size));
    position = start + size + 1;
  }
  return blobs;
}
