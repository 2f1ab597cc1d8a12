import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/run.mjs';
import { pages } from './samples/read-docs.mjs';
import { checkNpmScript } from './samples/shell.mjs';

test('every npm script that the text names exists, and takes the options shown', () => {
  const named = pages.flatMap(({ text }) =>
    [...text.matchAll(/`(npm (?:run|test|start)\b[^`]*)`/g)].map(([, command]) => command),
  );
  for (const command of named) checkNpmScript(command);
  expect(named).toContain('npm run bench');
});

test('every relative link leads to a file and a heading', () => {
  const getAnchors = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  // A link that starts with `?path=` is a sample of an address in the workbench.
  const broken = pages.flatMap(({ path, text }) =>
    [
      ...text.matchAll(
        /(?:\]\(|src(?:set)?=")(?!https?:|\?path=|node_modules|\w+\.js")([^)"#]*)(?:#([^)"]*))?[)"]/g,
      ),
    ]
      .filter(([, target, anchor]) => {
        const file = join(root, target ? join(dirname(path), target) : path);
        return !existsSync(file) || (anchor && !getAnchors(file).includes(anchor));
      })
      .map(([link]) => `${path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
