import { readFiles } from '../workbench/project.mjs';
import { readResults } from './read-report.mjs';

export const FOLDER = 'test/e2e/vitest/verdicts';
export const FILES = readFiles(FOLDER);

const listExports = (kind) =>
  [...FILES[`src/${kind}.stories.jsx`].matchAll(/^export const (\w+)/gm)].map(([, name]) => name);

export const BROKEN = listExports('broken');
export const SOUND = listExports('sound');

/** What the error of a broken story must say. */
export const toCause = (name) =>
  name.endsWith('Loop') ? /never comes to rest|Maximum update depth/ : new RegExp(`\\b${name}\\b`);

/** The results of `broken` or `sound`, by each story's export name. */
export const readVerdicts = (project, file, kind) =>
  Object.fromEntries(
    Object.entries(readResults(project, file, (name) => name.includes(`${kind}.stories`))).map(
      ([title, result]) => [title.replaceAll(' ', ''), result],
    ),
  );
