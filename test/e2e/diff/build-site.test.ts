import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildSite } from '../../../features/diff/site/build-site.ts';
import { poll, useProject } from '../workbench/project.mjs';
import { useRepo } from './repo.mjs';

const story = (imports: string, shown: string) => `${imports}
export default { title: 'A' };
export const One = () => <p>{${shown}}</p>;`;

async function build({ dir }: { dir: string }, more = {}) {
  const outDir = join(dir, 'out');
  await buildSite({ cwd: dir, outDir, ...more });
  const assets = readdirSync(join(outDir, 'assets')).filter((name) => /^a\b/.test(name));
  return assets.map((name) => readFileSync(join(outDir, 'assets', name), 'utf8')).join('\n');
}

test("a build that fails gives the build's own message", async () => {
  const project = useProject({ 'vite.config.js': 'throw new Error("no luck");' });
  await expect(build(project)).rejects.toThrow(/Vite config could not be loaded.\nno luck/);
  project.write({ 'vite.config.js': 'console.error("giving up"); process.exit(3);' });
  await expect(build(project)).rejects.toThrow('the build ended early, with code 3.\ngiving up');
});

test('a project with no stories has an empty index', async () => {
  const project = useProject({});
  await build(project);
  expect(JSON.parse(readFileSync(join(project.dir, 'out/index.json'), 'utf8')).entries).toEqual({});
});

test('a linked package comes from the copy, and a tracked file is not rewritten', async () => {
  const repo = useRepo({
    'vite.config.js': `import { writeFileSync } from 'node:fs';
      const buildStart = () => writeFileSync('routes.js', 'export default "fresh routes";');
      export default { plugins: [{ name: 'routes', buildStart }] };`,
    'routes.js': 'export default "stale routes";',
    'a.stories.jsx': story(
      "import kit from 'kit';\nimport routes from './routes.js';",
      'kit + routes',
    ),
    'working/kit/index.js': 'export default "working kit";',
    'copy/kit/index.js': 'export default "copied kit";',
  });
  const [from, to] = [join(repo.dir, 'working'), join(repo.dir, 'copy')];
  mkdirSync(join(repo.dir, 'node_modules'));
  symlinkSync(join(from, 'kit'), join(repo.dir, 'node_modules/kit'), 'junction');
  const code = await build(repo, { remap: { from, to } });
  expect(code.match(/\w+ (kit|routes)(?=")/g)).toEqual(['copied kit', 'fresh routes']);
  expect(repo.git('status', '--short')).toBe('?? out/');
});

test('prop types are read where some file uses them, and a site to compare with sets the rest', async () => {
  const project = useProject({
    '.storybook/preview.js': "export { parameters } from '../shared.js';",
    'shared.js': "export const parameters = { actions: { argTypesRegex: '^on' } };",
    'Box.tsx': 'export const Box = (props: { onShut(): void }) => <p {...props} />;',
    'a.css': 'p { background: none; }',
    'a.stories.tsx': `import './a.css';
      import { Box } from './Box.tsx';
      export default { component: Box };
      export const One = {};`,
  });
  const own = await build(project);
  expect(own).toContain('onShut');
  expect(own).toContain('background: none');

  expect((await project.run('build', '--test', '-o', 'site')).code).toBe(0);
  project.write({ out: null });
  const alike = await build(project, { likeSite: join(project.dir, 'site') });
  expect(alike).not.toContain('onShut');
  expect(alike).toContain('background:0 0');
});

function isRunning(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** A repository whose builds never end. Each notes its process in the file that `BUILDS` names. */
function useEndlessBuild() {
  const repo = useRepo({
    'a.stories.jsx': story('', '1'),
    'vite.config.js': `import { appendFileSync } from 'node:fs';
      appendFileSync(process.env.BUILDS ?? 'node_modules/builds', process.pid + ' ');
      await new Promise(() => setInterval(() => {}, 1000));`,
  });
  repo.write({ 'node_modules/builds': '' });
  const file = join(repo.dir, 'node_modules/builds');
  const readPids = () => readFileSync(file, 'utf8').split(' ').filter(Boolean).map(Number);
  return { repo, file, readPids };
}

test('the build ends on a signal', async () => {
  const { repo, readPids } = useEndlessBuild();
  const stopper = new AbortController();
  const building = build(repo, { signal: stopper.signal });
  await poll(readPids).toHaveLength(1);
  stopper.abort();
  await expect(building).rejects.toThrow('aborted');
  expect(readPids().filter(isRunning)).toEqual([]);
});

test('the build ends when its parent is killed', async () => {
  const { repo, file, readPids } = useEndlessBuild();
  const { child } = repo.start(['test', '--changed'], { env: { BUILDS: file } });
  onTestFinished(() => void child.kill());
  await poll(() => readPids().length).toBeGreaterThan(0);
  child.kill('SIGKILL');
  await poll(() => readPids().filter(isRunning)).toEqual([]);
});
