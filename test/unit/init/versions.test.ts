// @vitest-environment node
import { expect, onTestFinished, test, vi } from 'vitest';
import { findNeeds, findVitest } from '../../../server/project/find-vitest.ts';
import { loadVite } from '../../../server/system/load-vite.ts';
import { describeInstall } from '../../../server/system/packages.ts';
import { writeFiles } from '../workbench/write-files.ts';

/** A project with packages, each a version or a version and the Vite that it takes. */
function withPackages(packages, more = {}) {
  const installed = Object.entries(packages).map(([name, given]) => {
    const [version, vite] = [given].flat();
    const manifest = JSON.stringify({ version, peerDependencies: { vite } });
    return [`node_modules/${name}/package.json`, manifest];
  });
  const devDependencies = Object.fromEntries(Object.keys(packages).map((name) => [name, '*']));
  return writeFiles({
    'package.json': JSON.stringify({ devDependencies }),
    ...Object.fromEntries(installed),
    ...more,
  });
}

test('an old Vite is upgraded as little as can be, with the plugins that would refuse it', async () => {
  const dir = withPackages({
    vite: '3.2.7',
    '@vitejs/plugin-react': ['2.2.0', '^3.0.0'],
    old: ['1.0.0', '^2.6.0 || 3 || 4'],
    capped: ['1.0.0', '>= 2.0.0 <5'],
    open: ['1.0.0', '>=2.0.0'],
    span: ['1.0.0', '3 - 6'],
  });
  await expect(loadVite(dir)).rejects.toThrow(
    /Upgrade.* --save-dev vite@5 @vitejs\/plugin-react@4\n.*: old, capped$/,
  );
});

test.each([
  ['5.4.0', ['vitest@2.1', '@vitest/browser@2.1', '@vitest/ui@2.1']],
  ['6.2.0', ['vitest@3', '@vitest/browser@3', '@vitest/ui@3']],
  ['8.0.0', ['vitest@4', '@vitest/browser-playwright@4', '@vitest/ui@4']],
])('Vitest 1 beside Vite %s is upgraded as little as can be', async (vite, packages) => {
  const dir = withPackages({ vite, vitest: '1.6.0', '@vitest/ui': '1.6.0', playwright: '1.50.0' });
  expect(findNeeds(dir).packages).toEqual(packages);
  await expect(findVitest(dir)).rejects.toThrow(/Upgrade Vitest from 1\.6\.0 to [\d.]+ with: npm/);
});

test('Vitest 2.0 is refused by name', async () => {
  const dir = withPackages({ vite: '5.4.0', vitest: '2.0.5', '@vitest/browser': '2.0.5' });
  await expect(findVitest(dir)).rejects.toThrow(/2\.1 or later.*2\.0\.5.* vitest@2\.1 /);
});

test('Vitest 5 is not chosen for a Vite that it refuses', () => {
  expect(findNeeds(withPackages({ vite: '6.2.5' })).packages).toContain('vitest@4');
});

test('Vitest 5 is not chosen beside types of Node that it refuses', () => {
  vi.spyOn(process, 'versions', 'get').mockReturnValue({ ...process.versions, node: '24.1.0' });
  onTestFinished(() => void vi.restoreAllMocks());
  const choose = (types) => findNeeds(withPackages({ vite: '8.0.0', '@types/node': types }));
  expect(choose('20.19.0').packages).toContain('vitest@4');
  expect(choose('22.1.0').packages).toContain('vitest@5');
});

test.each([
  [{ 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': '' }, 'pnpm add -D -w a'],
  [{ 'yarn.lock': '', 'package.json': '{ "workspaces": ["x"] }' }, 'yarn add -D -W a'],
  [{ 'yarn.lock': '', 'package.json': '{ "workspaces": [] }', '.yarnrc.yml': '' }, 'yarn add -D a'],
])('the root of a workspace is named as its package manager wants', async (files, command) => {
  expect(await describeInstall(withPackages({}, files), 'a')).toBe(command);
});
