import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const toJson = (file) => ['--reporter', 'json', '--outputFile', file];

/** From Vitest's JSON report, the status or failure of each test by its name. */
export function readResults(project, file, isWanted = () => true) {
  const { testResults } = JSON.parse(readFileSync(join(project.dir, file), 'utf8'));
  const all = testResults
    .filter(({ name }) => isWanted(name))
    .flatMap(({ assertionResults }) => assertionResults);
  return Object.fromEntries(
    all.map(({ title, status, failureMessages }) => [title, failureMessages[0] ?? status]),
  );
}
