import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';

/** What a stored lockfile has in the place of the registry's address. */
const REGISTRY = 'registry:/';
/** The folder of the packed package, which is new in each run. */
const SCRATCH = /(?:\.\.\/|\/[\w./-]*\/)previewkit-\w{6}(?=\/)/g;

/** Our own package is another each time, so its hash must not be kept. */
function withoutOwnPackage(text) {
  if (!text.startsWith('{')) return text.replace(SCRATCH, '/packed');
  const lock = JSON.parse(text);
  delete lock.packages['node_modules/previewkit'];
  delete lock.packages[''].dependencies?.previewkit;
  delete lock.packages[''].devDependencies?.previewkit;
  delete lock.name;
  return `${JSON.stringify(lock, null, 1)}\n`;
}

/**
 * Runs an install from the lockfile `test/interop/locks/NAME.lock`, so that someone else's release
 * changes nothing. With PREVIEWKIT_RELOCK=1, it also writes that file from the result.
 * @param file Where the package manager keeps its lockfile.
 */
export async function withLockfile({ name, file, registry }, install) {
  const stored = join(
    root,
    'test/interop/locks',
    `${name.toLowerCase().replace(/[^\w.]+/g, '-')}.lock`,
  );
  const relocks = !!process.env.PREVIEWKIT_RELOCK;
  if (existsSync(stored))
    writeFileSync(file, readFileSync(stored, 'utf8').replaceAll(REGISTRY, registry));
  else if (!relocks)
    throw new Error(`${stored} is missing. Run this test with PREVIEWKIT_RELOCK=1.`);
  await install();
  if (relocks)
    writeFileSync(
      stored,
      withoutOwnPackage(readFileSync(file, 'utf8')).replaceAll(registry, REGISTRY),
    );
}
