// Writes the package's JavaScript and its licences file. `npm run build` then has `tsc` add the types.
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';
import { BUILDS, COPIED_DECLARATIONS } from './config.ts';
import { printLicenses } from './licenses.ts';
import { DIST, LICENSES_FILE } from './paths.ts';

// The dock's React is the production build, so that is the one to ask for its exports.
process.env.NODE_ENV = 'production';

rmSync(DIST, { recursive: true, force: true });
const results = await Promise.all(BUILDS.map((options) => build(options)));
const files = results.flatMap(({ output }) => output);

const written = new Set<string>();
for (const { fileName } of files) {
  if (written.has(fileName)) throw new Error(`Two builds write dist/${fileName}.`);
  written.add(fileName);
}

const modules = files.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
writeFileSync(LICENSES_FILE, printLicenses([...modules, ...COPIED_DECLARATIONS]));
