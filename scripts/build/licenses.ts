import { readdirSync, readFileSync } from 'node:fs';
import { getPackageName } from '../../server/system/packages.ts';
import { fromRoot, ROOT } from './paths.ts';

interface Manifest {
  name: string;
  version: string;
  license: string;
}

const NODE_MODULES = 'node_modules/';
const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;

const HEADER = `# Bundled libraries

previewkit's files hold code from these libraries. Its own licence is in LICENSE.`;

/** The folder of the package that a module comes from. None for a module of ours. */
function findPackageDir(id: string): string | undefined {
  const path = fromRoot(id);
  if (!path.includes(NODE_MODULES)) return undefined;
  const start = path.lastIndexOf(NODE_MODULES) + NODE_MODULES.length;
  return `${ROOT}/${path.slice(0, start)}${getPackageName(path.slice(start))}`;
}

function printSection(dir: string): string {
  const { name, version, license }: Manifest = JSON.parse(
    readFileSync(`${dir}/package.json`, 'utf8'),
  );
  const texts = readdirSync(dir)
    .filter((file) => LEGAL_FILE.test(file))
    .sort()
    .map((file) => readFileSync(`${dir}/${file}`, 'utf8').trim());
  if (!texts.length) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  return [`## ${name} ${version}`, `Licence: ${license}`, ...texts].join('\n\n');
}

/** The name, version and licence text of each library that one of these modules comes from. */
export function printLicenses(moduleIds: string[]): string {
  const dirs = new Set(moduleIds.flatMap((id) => findPackageDir(id) ?? []));
  // One version of a library may be installed in several folders.
  const sections = new Set([...dirs].map(printSection));
  return `${[HEADER, ...[...sections].sort()].join('\n\n')}\n`;
}
