import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { chromiumOptions } from '../../../scripts/browser.mjs';
import { bin } from '../../support/workbench.mjs';
import { remember } from '../harness/remember.mjs';
import { runTool } from '../harness/start-tool.mjs';
import { time } from '../harness/time.mjs';
import { compareScreenshots } from './realistic/compare-screenshots.mjs';
import { getName } from './realistic/components.mjs';
import { createFloors } from './realistic/floors.mjs';
import { generateProject, listStoryIds, STORIES } from './realistic/generate-project.mjs';
import { clearCaches } from './workbench/generate-project.mjs';
import { createStartsAndBuilds } from './workbench/starts-and-builds.mjs';
import { test, withDevServer } from './workbench/tools.mjs';

/** The padding of the edit that is timed, and of an earlier one that fills the caches. */
const [TIMED, EARLIER] = [16, 10];

const SCREENSHOT = fileURLToPath(new URL('realistic/take-screenshot.mjs', import.meta.url));

function createWork(bench, getProject, total) {
  const getReport = () => join(getProject().dir, 'node_modules/report.json');
  const readReport = () => JSON.parse(readFileSync(getReport(), 'utf8'));
  const checkChanged = (ids) =>
    assert.deepEqual(ids.toSorted(), getProject().reached.toSorted(), 'Other stories changed.');

  const screenshots = async () => {
    const { dir, baseDir, edit } = getProject();
    for (const each of [dir, baseDir]) clearCaches(each);
    edit(TIMED);
    const [ms, { compared, changed }] = await time(() => compareScreenshots(bench, [baseDir, dir]));
    assert.equal(compared, total);
    checkChanged(changed);
    return ms;
  };

  /** Resolves with the time, and with how many stories were compared. */
  const diff = async (padding, ...args) => {
    const { dir, edit } = getProject();
    edit(padding);
    const [ms] = await time(() =>
      runTool([bin, 'diff', 'main', '--json', getReport(), ...args], dir, 1),
    );
    const compared = readReport().stories.filter(({ status }) => status !== 'skipped');
    const others = compared.filter(({ status }) => status !== 'same');
    checkChanged(others.map(({ id }) => id));
    for (const { id, causes } of others) assert.equal(causes[0]?.new, `${padding}px`, id);
    return [ms, compared.length];
  };

  const diffAll = async () => {
    clearCaches(getProject().dir);
    const [ms, compared] = await diff(TIMED, '--all');
    assert.equal(compared, total);
    return ms;
  };

  const diffReached = async () => {
    await diff(EARLIER);
    return (await diff(TIMED))[0];
  };

  /** Both tools are timed on their second run, so with their packages bundled already. */
  const runTests = async (tool, earlierArgs, args) => {
    const { dir, edit } = getProject();
    edit(EARLIER);
    await test(tool, dir, ...earlierArgs);
    edit(TIMED);
    const [ms] = await time(() =>
      test(tool, dir, ...args, '--reporter', 'json', '--outputFile', getReport()),
    );
    return ms;
  };

  const testAll = async (tool) => {
    const ms = await runTests(tool, [getName(0)], []);
    assert.equal(readReport().numPassedTests, total);
    return ms;
  };

  const testReached = async () => {
    const ms = await runTests('ours', ['--changed'], ['--changed']);
    const { numPassedTests, testResults } = readReport();
    checkChanged(testResults.flatMap(({ name }) => listStoryIds(/(\w+)\.stories/.exec(name)[1])));
    assert.equal(numPassedTests, getProject().reached.length);
    return ms;
  };

  /** The median of five stories, after one more that has the server bundle its packages. */
  const lookAtStories = (tool, toArgs) => {
    const { dir, reached } = getProject();
    const file = join(dir, 'node_modules/story.png');
    return withDevServer(tool, dir, async (url) => {
      const times = [];
      for (let turn = 0; turn <= 5; turn++) {
        rmSync(file, { force: true });
        const id = reached[(turn * STORIES.length) % reached.length];
        times.push((await time(() => runTool(toArgs(url, id, file), dir)))[0]);
        assert.ok(new Set(PNG.sync.read(readFileSync(file)).data).size > 10, `${id} is blank.`);
      }
      return times.slice(1).sort((a, b) => a - b)[2];
    });
  };
  const screenshotOne = () => lookAtStories('storybook', (...args) => [SCREENSHOT, ...args]);
  const inspectOne = () =>
    lookAtStories('ours', (_url, id, file) => [bin, 'inspect', id, '--screenshot', file]);

  return {
    // Two rows stand beside each of these full runs, which take minutes.
    screenshots: remember(screenshots),
    testTheirs: remember(() => testAll('storybook')),
    testOurs: () => testAll('ours'),
    diffAll,
    diffReached,
    testReached,
    screenshotOne,
    inspectOne,
  };
}

export default async function realistic(bench) {
  process.env.CHROME_BIN = (await chromiumOptions()).executablePath;
  const components = (bench.quick ? 20 : 160) * bench.scale;
  const count = components * STORIES.length;
  const getProject = remember(() => generateProject(components));
  const heading = getName(0);
  const createFor = (getIt, prop) =>
    createStartsAndBuilds(bench, {
      getDir: (tool) => getIt()[tool === 'vite' ? 'bareDir' : 'dir'],
      count,
      storiesPerFile: STORIES.length,
      prop,
      heading,
      getQuery: (tool) =>
        tool === 'vite'
          ? `file=${heading}&story=${STORIES[0]}`
          : `path=/story/${listStoryIds(heading)[0]}`,
    });
  const { coldStart, restart, staticBuild, peakMemory } = createFor(getProject, 'title');
  // TypeScript starts only for props that a file does not spell out.
  const extending = createFor(
    remember(() => generateProject(components, { extendsProps: true })),
    'elevation',
  );
  const work = createWork(bench, getProject, count);
  const floors = createFloors(bench, getProject);
  const byTool = (measure) => ['storybook', 'ours', 'vite'].map((tool) => () => measure(tool));

  const rows = [
    ['cold start until the first story shows', byTool(coldStart), 3, { rounds: 5 }],
    ['a restart with warm caches, likewise', byTool(restart), 6, { rounds: 5 }],
    ["the dev server's peak memory", byTool(peakMemory), 1, { unit: 'MB' }],
    ['static build', byTool(staticBuild), 3, { rounds: 3 }],
    [
      "static build, with props that extend MUI's",
      byTool(extending.staticBuild),
      undefined,
      { rounds: 3 },
    ],
    ['testing them all', [work.testTheirs, work.testOurs, floors.testAll], 4],
    ['diff of every story', [work.screenshots, work.diffAll, floors.diffAll], 5],
    [
      'diff after an edit that reaches a twentieth',
      [work.screenshots, work.diffReached, floors.diffReached],
      15,
    ],
    ['test --changed after that edit', [work.testTheirs, work.testReached, floors.testReached], 15],
    [
      'inspect of one story on a running server',
      [work.screenshotOne, work.inspectOne, floors.inspect],
      3,
    ],
  ];
  for (const [what, [storybook, ours, floor], target, row] of rows) {
    await bench.compare({
      work: `${count.toLocaleString('en')} stories on MUI: ${what}`,
      // In the small project, starting up is most of the time.
      target: bench.quick ? undefined : target,
      storybook,
      ours,
      floor,
      needsPackage: true,
      ...row,
    });
  }
}
