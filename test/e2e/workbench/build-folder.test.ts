import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { useBrowser } from '../../support/browser-session.mjs';
import { serveBuild, storyText, useProject } from './project.mjs';

const open = useBrowser();
const RECORD = '.previewkit-files.json';

const story = (text) => ({
  'a.stories.jsx': `import './a.css'; export default { title: 'A', tags: ['autodocs'] }; export const One = () => '${text}';`,
  'a.css': `.${text} { background: url("./a b.png") }`,
  'a b.png': text.repeat(3000),
});

const listSite = ({ dir }) =>
  globSync('**', { cwd: join(dir, 'site'), dot: true, ignore: RECORD }).sort();
const read = ({ dir }, file) => readFileSync(join(dir, 'site', file), 'utf8');
const listRecorded = (project) => JSON.parse(read(project, RECORD)).files;

async function expectStory(url, text) {
  await storyText((await open(`${url}iframe.html?id=a--one`)).page).toBe(text);
}

test("a user's files outlast builds, also where the site has no record", async () => {
  const project = useProject(story('one'));
  const { url } = await serveBuild(project);
  const own = ['CNAME', '.nojekyll', 'guide/notes.md', 'assets/logo-original.png'];
  project.write(Object.fromEntries(own.map((file) => [`site/${file}`, 'mine'])));
  for (const [text, more] of [['two'], ['three', { [`site/${RECORD}`]: null }]]) {
    project.write({ ...story(text), ...more });
    expect((await project.run('build', '-o', 'site')).code).toBe(0);
    expect(listSite(project)).toEqual([...own, ...listRecorded(project)].sort());
    await expectStory(url, text);
  }
});

test('two builds at once both succeed, and leave one whole site', async () => {
  const project = useProject({
    ...story('one'),
    '.storybook/preview.js': 'export default { args: { build: BUILD } };',
    // Each makes scripts of its own, and waits for the other, so that both reach the folder together.
    'vite.config.js': `import { mkdirSync, readdirSync } from 'node:fs';
      export default { define: { BUILD: process.pid }, plugins: [{
        name: 'meet',
        async renderStart() {
          mkdirSync('node_modules/.met/' + process.pid, { recursive: true });
          while (readdirSync('node_modules/.met').length < 2) await new Promise((done) => setTimeout(done, 10));
        },
      }] };`,
  });
  const [{ url }] = await Promise.all([serveBuild(project), serveBuild(project)]);
  expect(listSite(project)).toEqual(listRecorded(project));
  await expectStory(url, 'one');
});

test('markup that would leave the page blank is named, and the earlier site stays', async () => {
  const head = '.storybook/preview-head.html';
  const project = useProject({ ...story('one'), [head]: '<!-- Put this before </head>. -->' });
  const { url } = await serveBuild(project);
  await expectStory(url, 'one');
  const before = read(project, 'iframe.html');
  const faults = [
    [{ [head]: '<meta name="a">\n<!-- fonts' }, /preview-head\.html: <!-- on line 2/],
    [
      { [head]: '', '.storybook/preview-body.html': '<textarea>' },
      /preview-body\.html: <textarea>/,
    ],
    [
      { '.storybook/main.js': `export default { previewHead: (head) => head + '<style>' };` },
      /`previewHead` of .*main\.js.*<style>/,
    ],
  ];
  for (const [files, message] of faults) {
    project.write(files);
    const failure = { code: 1, output: expect.stringMatching(message) };
    expect(await project.run('build', '-o', 'site')).toEqual(failure);
    expect(await project.run('dev', '--port', '0')).toEqual(failure);
  }
  expect(read(project, 'iframe.html')).toBe(before);
});

test('a page that is too long, and a file with an ending in capitals, are named', async () => {
  const page = `import { Meta } from 'previewkit/blocks';\n\n`;
  const project = useProject({
    ...story('one'),
    'long.mdx': page + '- An *item*.\n'.repeat(400_000),
    'p.MDX': page,
  });
  const { code, output } = await project.run('build', '-o', 'site');
  expect(output).toMatch(/long\.mdx: .*5,200,043 characters.*1,000,000/);
  expect(output).toMatch(/p\.MDX is left out.*\.mdx/);
  expect(code).toBe(1);
  expect(Object.keys(JSON.parse(read(project, 'index.json')).entries)).toContain('a--one');
});
