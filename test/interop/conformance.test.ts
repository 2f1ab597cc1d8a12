import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { poll } from '../e2e/workbench/project.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { startFileServer } from '../support/serve-files.mjs';
import { FIXTURES } from './conformance/harness/fixtures.mjs';
import { readControls } from './conformance/harness/read-controls.mjs';
import { readStory, waitForStory } from './conformance/harness/read-story.mjs';
import { useProjects } from './conformance/harness/use-projects.mjs';

const open = useBrowser();
const projects = useProjects();
const server = await startFileServer();
afterAll(server.close);

const prefixKeys = (prefix, record) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [`${prefix}${key}`, value]));

describe.each(FIXTURES.map((fixture) => [fixture.name, fixture]))('%s:', (_name, fixture) => {
  let sites;

  beforeAll(async () => {
    const project = projects.createOurs(fixture);
    const [theirs, { code, output }] = await Promise.all([
      projects.buildTheirs(fixture),
      project.run(['build', '-o', 'site']),
    ]);
    if (code) throw new Error(output);
    sites = [theirs, join(project.dir, 'site')].map((dir) => ({
      url: server.add(dir),
      entries: JSON.parse(readFileSync(join(dir, 'index.json'), 'utf8')).entries,
    }));
  });

  const listStories = () =>
    Object.values(sites[0].entries).filter(
      ({ type, tags }) => type === 'story' && !tags.includes('broken'),
    );

  /** Does the same on a page of each site. */
  async function onBoth(visit) {
    const [theirs, ours] = await Promise.all(
      sites.map(async ({ url }) => {
        const { page, problems } = await open();
        return { result: await visit(page, url), problems };
      }),
    );
    expect.soft(ours.problems.filter((each) => !theirs.problems.includes(each))).toEqual([]);
    return [theirs.result, ours.result];
  }

  /** Only what the fixture lists under `differences[part]` may differ, and each of those must. */
  function expectSame(part, theirs, ours) {
    const differing = Object.keys({ ...theirs, ...ours }).filter(
      (key) => !isDeepStrictEqual(theirs[key], ours[key]),
    );
    const listed = Object.keys(fixture.differences[part] ?? {});
    const covers = (pattern, key) => new RegExp(pattern).test(key);
    const unlisted = differing.filter((key) => !listed.some((each) => covers(each, key)));
    for (const key of unlisted) expect.soft(ours[key], key).toEqual(theirs[key]);
    const gone = listed.filter((each) => !differing.some((key) => covers(each, key)));
    expect(gone, 'differences that are listed, but not there').toEqual([]);
  }

  test('the index is the same, in the same order', () => {
    const [theirs, ours] = sites.map(({ entries }) => entries);
    expect(Object.keys(theirs)).toContain('counter--docs');
    expect(Object.keys(ours)).toEqual(Object.keys(theirs));
    expectSame('index', theirs, ours);
  });

  test('each story shows and does the same, also after a click, new args and new globals', async () => {
    const [theirs, ours] = await onBoth(async (page, url) => {
      await page.goto(`${url}iframe.html?id=faults--sound`);
      await waitForStory(page);
      await page.evaluate(() => steps.splice(0));
      const moments = {};
      for (const { id } of listStories()) Object.assign(moments, await readStory(page, id));
      return moments;
    });
    for (const { id } of listStories()) {
      expect(theirs[`${id}: opened`], `${id} in Storybook`).toMatchObject({
        status: 'success',
        html: expect.stringMatching(/./),
      });
    }
    expectSame('stories', theirs, ours);
    expect(ours['counter--basic: clicked'].html).toContain('Apples 1');
    expect(ours['counter--basic: new args'].html).toContain('New');
    expect(ours['hooks--channel: event'].html).toContain('Heard');
  }, 300_000);

  test('the first story of each file has the same controls', async () => {
    const firsts = listStories().filter(
      ({ title, tags }, at, all) => title !== all[at - 1]?.title && !tags.includes('no-controls'),
    );
    const [theirs, ours] = await onBoth(async (page, url) => {
      const rows = {};
      for (const { id } of firsts)
        Object.assign(rows, prefixKeys(`${id}: `, await readControls(page, url, id)));
      return rows;
    });
    expect(Object.keys(theirs)).toContainEqual(expect.stringMatching(/^counter--basic: .*label$/));
    expectSame('controls', theirs, ours);
  }, 300_000);

  test('docs pages show stories in place, and code in the syntax of the framework', async () => {
    const pages = {
      'guide--docs': ['Apples 0', 'Count 0'],
      'counter--docs': ['Apples 0', 'Count 0', 'Mapped 0'],
    };
    await onBoth(async (page, url) => {
      await page.setViewportSize({ width: 1200, height: 4000 });
      // Storybook shows the first story twice.
      const readCounters = async () => [
        ...new Set((await page.locator('button.counter').allInnerTexts()).sort()),
      ];
      for (const [id, counters] of Object.entries(pages)) {
        await page.goto(`${url}iframe.html?viewMode=docs&id=${id}`);
        await poll(readCounters).toEqual(counters);
      }
      if (url === sites[0].url) return;
      await page.getByText('Show code').first().click();
      await poll(() => page.locator('pre').first().innerText()).toMatch(fixture.snippet);
    });
  });
});
