import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { findNode22 } from '../../scripts/programs.mjs';
import { useBrowser } from '../support/browser-session.mjs';
import { createOutsideProject } from '../support/outside-project.mjs';
import { getBandAt, getMarksOn } from '../support/read-overlays.mjs';

const open = useBrowser();
const NO_QUESTIONS = ['--ci', '--no-version-updates'];

const click = (scope, name) => scope.getByRole('button', { name }).first().click();
const textOf = (locator) => expect.poll(() => locator.textContent());
const panelOf = (page) => page.getByRole('region', { name: 'Actions', exact: true });
const rulerOf = (page) => page.getByRole('button', { name: 'Measure', exact: true });
const ours = (problems) => problems.filter((text) => text.includes('previewkit'));

async function openStory(url, id, options) {
  const opened = await open(`${url}?path=/story/${id}`, options);
  const frame = await (
    await opened.page.waitForSelector('#storybook-preview-iframe')
  ).contentFrame();
  await frame.waitForSelector('#storybook-root > *');
  return { ...opened, frame };
}

async function openActions(url, id, options) {
  const opened = await openStory(url, id, options);
  await opened.page.getByRole('tab', { name: /Actions/ }).click();
  return opened;
}

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Installs the packed package beside these versions. Returns a runner of Storybook's command. */
async function install(project, { storybook, react, vite }) {
  const framework = react ? '@storybook/react-vite' : '@storybook/html-vite';
  const manifest = {
    type: 'module',
    dependencies: {
      storybook,
      [framework]: storybook,
      '@storybook/addon-a11y': storybook,
      react,
      'react-dom': react,
      vite,
    },
  };
  project.write('package.json', JSON.stringify(manifest));
  project.copy('test/interop/project', '.');
  project.copy('examples/addon', 'addon');
  await project.installPacked(`storybook ${storybook}${react ? '' : ' html'}`);
  const node = storybook.startsWith('11') ? findNode22() : process.execPath;
  const cli = 'node_modules/.bin/storybook';
  return {
    async build(config) {
      await project.exec(node, [cli, 'build', '--quiet', '-c', config, '-o', `out/${config}`]);
      return project.serve(`out/${config}`);
    },
    dev: (config) =>
      project.start(node, [cli, 'dev', '-c', config, '--host', '127.0.0.1', ...NO_QUESTIONS]),
  };
}

/**
 * The oldest release of 9 and of 10, and the newest of each major version. A bare number is the newest. Each row
 * is built, and `also` names what else is tried, since that takes as long again.
 */
const PROJECTS = [
  { storybook: '9.0.0', react: '19', vite: '5', also: [] },
  { storybook: '9', react: undefined, vite: '7', also: ['dev', 'panels'] },
  { storybook: '10.0.0', react: '18', vite: '6', also: [] },
  { storybook: '10', react: '19', vite: '7', also: ['dev', 'panels', 'factories', 'flags'] },
  { storybook: '11', react: '19', vite: '8', also: ['dev', 'panels', 'factories', 'flags'] },
];

test('Storybook 8 is told that it is too old, and what to do', { timeout: 300_000 }, async () => {
  const project = createOutsideProject();
  onTestFinished(() => project.remove());
  const storybook = await install(project, { storybook: '8', react: '18', vite: '6' });
  await expect(storybook.build('classic')).rejects.toThrow(
    /needs Storybook 9 or later, and this project has 8\.\d+\.\d+\. Upgrade/,
  );
});

describe.each(PROJECTS)('Storybook $storybook, React $react', ({ also, ...versions }) => {
  const config = versions.react ? 'classic' : 'plain';
  let project;
  let storybook;
  let site;

  beforeAll(async () => {
    project = createOutsideProject();
    storybook = await install(project, versions);
    site = await storybook.build(config);
  });
  afterAll(() => project.remove());

  test('the project has the versions under test', () => {
    for (const [name, wanted] of Object.entries(versions)) {
      const file = join(project.dir, 'node_modules', name, 'package.json');
      const found = existsSync(file) ? readJson(file).version : undefined;
      expect(found?.split('.', wanted?.split('.').length).join('.'), name).toBe(wanted);
    }
  });

  test("fn() and action() show on our panel, with our snapshot's fidelity", async () => {
    const { page, frame, problems } = await openActions(site, 'shop--actions');
    for (const name of ['Spy', 'Event', 'Big']) await click(frame, name);
    await textOf(panelOf(page)).toMatch(/onSave\(Map.*"size".*"_NaN_".*notes\.txt/);
    await textOf(panelOf(page)).toMatch(/clicked\(.*click/);
    await textOf(panelOf(page)).toMatch(/big\(.*100,?000/);
    await textOf(page.getByRole('tab', { name: /Actions/ })).toBe('Actions 3');
    // What Storybook's transport was handed. The live array would be megabytes.
    const sent = await frame.evaluate(
      () =>
        JSON.stringify(__STORYBOOK_ADDONS_CHANNEL__.last('storybook/actions/action-event')).length,
    );
    expect(sent).toBeLessThan(50_000);
    expect(ours(problems)).toEqual([]);
  });

  if (also.includes('panels')) {
    test("the panel takes Storybook's theme", async () => {
      const getBackground = async (colorScheme) => {
        const { page } = await openActions(site, 'shop--actions', { colorScheme });
        const color = await panelOf(page).evaluate(
          (panel) => getComputedStyle(panel.closest('.pk-theme')).backgroundColor,
        );
        return Number(/\d+/.exec(color)[0]);
      };
      expect(await getBackground('light')).toBe(255);
      expect(await getBackground('dark')).toBeLessThan(60);
    });
  }

  test("a story's highlight is drawn by us alone, and goes with the story", async () => {
    const { page, frame } = await openStory(site, 'shop--marked');
    await expect.poll(() => getMarksOn(frame, '#storybook-root h1')).toEqual(['title']);
    expect(await frame.locator('#storybook-highlights-root').count()).toBe(0);
    await page.getByText('Our Hooks', { exact: true }).click();
    await frame.getByText('Ferns').waitFor();
    expect(await getMarksOn(frame, '#storybook-root h1')).toEqual([]);
  });

  test("addon-a11y's findings are highlighted, and their menu items work", async () => {
    const { page, frame } = await openStory(site, 'shop--violation');
    await page.getByRole('tab', { name: /Accessibility/ }).click();
    // Storybook 9's button has text, and later ones a label.
    await page
      .getByLabel(/highlight/i)
      .or(page.getByText('Show highlights'))
      .first()
      .click();
    await expect.poll(() => getMarksOn(frame, '#nameless')).toHaveLength(1);
    const details = page.getByText('Jump to element').filter({ visible: true });
    expect(await details.count()).toBe(0);
    const { x, y } = await frame.locator('#nameless').boundingBox();
    await page.mouse.click(x + 20, y + 20);
    await frame.getByRole('menuitem', { name: /Learn how/ }).click();
    await expect.poll(() => details.count()).toBe(1);
  });

  test('measure follows M in either frame and the ruler, but not typing', async () => {
    const { page, frame } = await openStory(site, 'shop--actions');
    const band = () => expect.poll(() => getBandAt(frame, '#storybook-root button', 3));
    await frame.focus('#storybook-root select');
    await page.keyboard.press('m');
    await click(frame, 'Spy');
    await page.keyboard.press('m');
    await expect.poll(() => rulerOf(page).getAttribute('aria-pressed')).toBe('true');
    await band().not.toBe('no canvas');
    await rulerOf(page).click();
    await band().toBe('no canvas');
    await page.keyboard.press('m');
    await frame.hover('#storybook-root button', { position: { x: 3, y: 3 } });
    await expect.poll(() => getBandAt(frame, '#storybook-root button', 4)).toBe('padding');
  });

  test('decorators and a panel written with our hooks run unchanged', async () => {
    const { page, frame, problems } = await openStory(site, 'shop--our-hooks');
    await page.getByRole('tab', { name: 'Headings' }).click();
    await click(frame, 'Count 0');
    await click(frame, 'Count 1');
    await click(frame, 'Rename');
    await click(page, 'h1 Palms');
    await textOf(frame.locator('#storybook-root')).toBe('PalmsCount 2Rename');
    await expect.poll(() => getMarksOn(frame, '#storybook-root h1')).toHaveLength(1);
    expect(ours(problems)).toEqual([]);
  });

  if (also.includes('panels')) {
    test("a panel with React 19's JSX is told what to change, and the rest lives on", async () => {
      const { page } = await openStory(site, 'shop--our-hooks');
      await page.getByRole('tab', { name: 'Newer' }).click();
      await click(page, 'Show it');
      await textOf(page.locator('.pk-failed')).toContain("add `import React from 'react'`");
      await page.getByRole('tab', { name: 'Headings' }).click();
      await click(page, 'h1 Ferns');
    });
  }

  if (also.includes('factories')) {
    test('CSF factories work, however often the addon is registered', async () => {
      const url = await storybook.build('factories');
      const { page, frame, problems } = await openActions(url, 'factory--save');
      await click(frame, 'Save');
      await textOf(panelOf(page)).toMatch(/onSave\(Set.*"draft"/);
      await textOf(page.getByRole('tab', { name: /Actions/ })).toBe('Actions 1');
      await page.keyboard.press('m');
      await expect.poll(() => frame.locator('previewkit-overlay canvas').count()).toBe(1);
      expect(ours(problems)).toEqual([]);
    });
  }

  if (also.includes('flags')) {
    describe('with built-in features on', () => {
      let url;
      beforeAll(async () => {
        url = await storybook.build('flags-on');
      });

      test('where a built-in feature is on, ours stands down and names the flag once', async () => {
        const { page, frame, problems } = await openActions(url, 'shop--marked');
        await expect.poll(() => getMarksOn(frame, '#storybook-root h1')).toEqual(['title']);
        await page.locator('#storybook-explorer-tree').getByText('Actions').click();
        await click(frame, 'Spy');
        await page.getByRole('tabpanel').getByText('onSave').first().waitFor();
        expect([await page.locator('.pka').count(), await rulerOf(page).count()]).toEqual([0, 0]);
        expect(ours(problems)).toEqual([
          expect.stringContaining('Set `features: { actions: false }`'),
          expect.stringContaining('Set `features: { measure: false }`'),
        ]);
      });

      test("Storybook's own panel shows our action()", async () => {
        const { page, frame } = await openActions(url, 'shop--actions');
        await click(frame, 'Ours');
        await textOf(page.getByRole('tabpanel', { name: /Actions/ })).toMatch(/ours.*sku.*"lamp"/);
      });
    });
  }

  if (also.includes('dev')) {
    test('it also runs under `storybook dev`', async () => {
      const { page, frame } = await openActions(await storybook.dev(config), 'shop--actions');
      await click(frame, 'Spy');
      await textOf(panelOf(page)).toMatch(/onSave\(Map.*"size"/);
    });
  }
});
