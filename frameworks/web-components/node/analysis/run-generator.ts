import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readManifest } from '../../../../server/system/read-manifest.ts';
import type { Manifest } from '../../manifest/types.ts';
import type { AnalysisJob } from './types.ts';

const DEFAULT_OPTIONS = { target: 'esnext', module: 'esnext', moduleResolution: 'bundler' };

const importPackage = <Exports>(dir: string): Promise<Exports> =>
  import(pathToFileURL(`${dir}/${readManifest(`${dir}/package.json`).main}`).href);

/** Makes a manifest with `@wc-toolkit/cem-generator`. */
export async function runGenerator({ analyzer, files, tsconfig }: AnalysisJob) {
  const { dir, litDir } = analyzer;
  const { generateCem } = await importPackage<{ generateCem(options: object): Manifest }>(dir);
  const lit = litDir ? await importPackage<{ litPlugin(): unknown }>(litDir) : undefined;
  // It takes its files only from a config, and the project's may not list them, or not exist.
  const folder = mkdtempSync(join(tmpdir(), 'previewkit-elements-'));
  const tsConfigPath = join(folder, 'tsconfig.json');
  const compilerOptions = { types: [], ...(!tsconfig && DEFAULT_OPTIONS) };
  try {
    writeFileSync(
      tsConfigPath,
      JSON.stringify({ extends: tsconfig, compilerOptions, files, include: [] }),
    );
    return generateCem({
      tsConfigPath,
      plugins: lit ? [lit.litPlugin()] : [],
      // A flaw in one element must not cost the others their rows.
      validation: { invariants: 'warning', onWarning() {} },
      modulePathResolver: { skip: true },
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
