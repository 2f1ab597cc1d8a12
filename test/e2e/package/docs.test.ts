import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { root } from '../../../scripts/run.mjs';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith('.md'))
  .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }));

const blocks = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/^ *```(\w*)\n([\s\S]*?)^ *```/gm)].map(([, language, code], index) => ({
    path,
    language,
    code,
    index,
  })),
);
const inLanguage = (...languages) => blocks.filter(({ language }) => languages.includes(language));

// A sample whose first line is a comment with a file name can be imported by the page's others.
test('every script sample type-checks against the built package', () => {
  const dir = join(root, '.cache/samples');
  rmSync(dir, { recursive: true, force: true });
  const files = inLanguage('ts', 'tsx', 'js', 'jsx').map(({ path, language, code, index }) => {
    const named = /^\/\/ ([\w./-]+\.[jt]sx?)\n/.exec(code)?.[1];
    const wanted = named && join(dir, path, named);
    const file = wanted && !existsSync(wanted) ? wanted : join(dir, path, `${index}.${language}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
    return file;
  });
  const compilerOptions = {
    ...{
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      checkJs: true,
      jsx: 'react-jsx',
      target: 'es2023',
    },
    ...{
      module: 'preserve',
      moduleDetection: 'force',
      allowImportingTsExtensions: true,
      types: ['vite/client'],
    },
  };
  writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const { stdout, status } = spawnSync('npx', ['tsc', '-p', dir], { cwd: root, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
  expect(files.length).toBeGreaterThan(20);
});

test('no sample is in a language that goes unchecked', () => {
  const checked = inLanguage('ts', 'tsx', 'js', 'jsx', 'json', 'sh', 'html', 'text');
  expect(blocks.filter((block) => !checked.includes(block))).toEqual([]);
  for (const { code } of inLanguage('json')) JSON.parse(code);
});

test('every npm script that is named exists', () => {
  const named = pages.flatMap(({ text }) =>
    [...text.matchAll(/npm run ([\w:-]+)/g)].map(([, name]) => name),
  );
  expect(named.filter((name) => !manifest.scripts[name])).toEqual([]);
  expect(named).toContain('bench');
});

test('every relative link leads to a file and a heading', () => {
  const getAnchors = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap(({ path, text }) =>
    [
      ...text.matchAll(
        /(?:\]\(|src(?:set)?=")(?!https?:|node_modules|\w+\.js")([^)"#]*)(?:#([^)"]*))?[)"]/g,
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
