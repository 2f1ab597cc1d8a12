import { cpSync, existsSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { toImportPath } from '../../server/system/paths.ts';
import { withCleanUp } from '../../server/system/with-clean-up.ts';
import { writeWhole } from '../../server/system/write-whole.ts';
import { quoteCode } from './app/find-set-up.ts';
import type { App } from './app/read-app.ts';
import { findFaulty } from './find-faulty.ts';
import { type Ghosts, measureGhosts } from './measure-ghosts.ts';
import type { Plan } from './plan.ts';

/** Several, since one may fail for a reason of its own, such as a router inside it. */
const SAMPLE_SIZE = 3;

/** What the preview takes from the app, in the order in which it runs, each with its name. */
function listParts({ dir, imports, cycleEntries, setUp, wrappers }: App): Map<object, string> {
  const show = (source: string) => (source.startsWith(dir) ? toImportPath(dir, source) : source);
  return new Map<object, string>([
    ...imports.map((each) => [each, `the import of ${show(each.source)}`] as const),
    ...cycleEntries.map((each) => [each, `the import of ${show(each.path)}`] as const),
    ...setUp.map((each) => [each, quoteCode(each)] as const),
    ...wrappers.map((each) => [each, `<${each.name}>`] as const),
  ]);
}

function keepParts(app: App, parts: object[]): App {
  const isKept = (part: object) => parts.includes(part);
  return {
    ...app,
    imports: app.imports.filter(isKept),
    cycleEntries: app.cycleEntries.filter(isKept),
    setUp: app.setUp.filter(isKept),
    wrappers: app.wrappers.filter(isKept),
  };
}

/** Small files whose components rendered without any preview. */
function pickSample({ tree }: App, { shown }: Ghosts): string[] {
  const sizeOf = (file: string) => tree.open(file)?.code.length ?? 0;
  return [...(shown ?? [])]
    .flatMap(([file, names]) => (names.length ? file : []))
    .toSorted((a, b) => sizeOf(a) - sizeOf(b))
    .slice(0, SAMPLE_SIZE);
}

/**
 * Tries the planned preview before it is written, and takes out each part under which nothing
 * renders: a provider that throws without a key, say, or that waits for a server.
 */
export async function checkPreview(
  plan: Plan,
  before: Ghosts,
  env: NodeJS.ProcessEnv,
): Promise<Plan> {
  if (!plan.preview) return plan;
  const { path, app, print } = plan.preview;
  const names = listParts(app);
  const sample = pickSample(app, before);
  if (!names.size || !sample.length) return plan;
  const configDir = posix.dirname(path);
  // Beside the config folder, so that the same relative imports work.
  const trialDir = posix.join(configDir, '../.previewkit-trial');
  const attempt = async (parts: object[]) => {
    if (parts.length < names.size)
      console.log(`  Trying ${parts.length} of its ${names.size} parts`);
    const files = new Map([...plan.files, [path, await print(keepParts(app, parts))]]);
    for (const [file, text] of files) writeWhole(posix.join(trialDir, posix.basename(file)), text);
    const { shown, cause } = await measureGhosts(env, ['--config-dir', trialDir, ...sample]);
    return sample.some((file) => shown?.get(file)?.length) ? undefined : cause;
  };
  const remove = () => rmSync(trialDir, { recursive: true, force: true });

  console.log('Trying the preview');
  const faulty = await withCleanUp(() => {
    remove();
    if (existsSync(configDir)) cpSync(configDir, trialDir, { recursive: true });
    writeWhole(posix.join(trialDir, '.gitignore'), '*\n');
    return findFaulty([...names.keys()], attempt);
  }, remove);
  if (!faulty.size) return plan;
  const lines = [...faulty].map(
    ([part, fault]) => `Left out ${names.get(part)}, since nothing rendered with it: ${fault}`,
  );
  console.log(lines.join('\n'));
  const kept = [...names.keys()].filter((part) => !faulty.has(part));
  const text = `${lines.map((line) => `// ${line}\n`).join('')}\n${await print(keepParts(app, kept))}`;
  return { ...plan, files: new Map([...plan.files, [path, text]]) };
}
