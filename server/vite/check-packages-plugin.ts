import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../project/read-project.ts';
import { CacheFiles } from '../system/cache-files.ts';
import { getProjectCache } from '../system/cache-folder.ts';
import { areCurrent, type Stamps, stampFiles, stampModules } from '../system/file-stamps.ts';
import { hasRolldown } from '../system/load-vite.ts';
import { toPosix } from '../system/paths.ts';
import type { EsbuildHost } from './optimizer-plugins.ts';

const FORMAT_VERSION = 1;
const KEY = 'packages';

/** What Vite's bundle of packages was made from, and what it was when it was written. */
interface BundleRecord {
  /** The same for as long as the bundle can be trusted. */
  edition: string;
  inputs: Stamps;
  /** By name, since Vite moves the folder into place afterwards. */
  outputs: Stamps;
}

const openRecord = (dir: string) =>
  new CacheFiles<BundleRecord>(`${dir}/previewkit`, FORMAT_VERSION, 1);

function stampScripts(dir: string): Stamps {
  const names = readdirSync(dir).filter((name) => name.endsWith('.js'));
  const stamps = stampFiles(names.map((name) => `${dir}/${name}`));
  return Object.fromEntries(names.map((name) => [name, stamps[`${dir}/${name}`] ?? '']));
}

function findEdition(dir: string): string | undefined {
  const record = openRecord(dir).read(KEY);
  if (!record) return undefined;
  const outputs = Object.entries(record.outputs).map(([name, stamp]) => [`${dir}/${name}`, stamp]);
  return areCurrent({ ...record.inputs, ...Object.fromEntries(outputs) })
    ? record.edition
    : undefined;
}

/**
 * Vite trusts its bundle of packages for as long as the lockfile and the config are the same. This
 * has it bundle again when a package was edited in place, or a file of the bundle is damaged.
 */
export function checkPackagesPlugin(project: Project, cacheDir = getProjectCache(project)): Plugin {
  const edition = findEdition(`${cacheDir}/deps`) ?? randomUUID();
  const name = 'previewkit:check-packages';
  const record = (dir: string, ids: string[], startedAt: number) => {
    const inputs = stampModules(ids.map(toPosix), project.viteRoot, startedAt);
    if (inputs) openRecord(dir).write(KEY, { edition, inputs, outputs: stampScripts(dir) });
  };
  let startedAt = 0;
  const start = () => {
    startedAt = Date.now();
  };
  const forRolldown: Plugin = {
    name,
    buildStart: start,
    writeBundle({ dir }) {
      if (dir) record(dir, [...this.getModuleIds()], startedAt);
    },
  };
  const setup = (host: EsbuildHost) => {
    const { outdir } = host.initialOptions;
    host.onStart(start);
    host.onEnd(({ metafile }) => {
      const ids = Object.keys(metafile?.inputs ?? {}).map((path) => resolve(path));
      if (outdir && metafile) record(outdir, ids, startedAt);
    });
  };
  return {
    // Vite keys its cache on the plugins' names, and so the addresses that a browser keeps for good.
    name: `${name}@${edition}`,
    config: (): object => ({
      optimizeDeps: hasRolldown(project.vite)
        ? { rolldownOptions: { plugins: [forRolldown] } }
        : { esbuildOptions: { plugins: [{ name, setup }] } },
    }),
  };
}
