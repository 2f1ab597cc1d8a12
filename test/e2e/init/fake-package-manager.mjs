// Stands in for npm, pnpm and Yarn. It wrecks the app as a half-done install does, then acts on FAKE_END.
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const { FAKE_END, FAKE_LOCKFILE } = process.env;
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
console.log(`Resolutions: ${JSON.stringify(manifest.resolutions)}`);
manifest.devDependencies['@vitest/browser-playwright'] = '4';
writeFileSync('package.json', JSON.stringify(manifest, null, 2));
appendFileSync(FAKE_LOCKFILE, 'added');
mkdirSync('node_modules/added');
writeFileSync('node_modules/added/index.js', '');
writeFileSync('node_modules/.state', 'changed');
if (FAKE_END !== 'succeed') rmSync('node_modules/own', { recursive: true });

if (FAKE_END === 'hang') {
  console.log(`Hanging in process ${process.pid}.`);
  setTimeout(() => {}, 60_000);
}
process.exitCode = FAKE_END === 'fail' ? 7 : 0;
