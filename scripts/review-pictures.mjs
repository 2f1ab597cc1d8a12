// Takes the screenshots of docs/reference/diff-review.md. Run `npm run build` first,
// and install the fonts Inter and JetBrains Mono.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { spawnCommand } from '../test/support/workbench.mjs';
import { launchChromium } from './browser.mjs';
import { root } from './run.mjs';

const COPIED = ['.storybook', 'addon', 'components', 'stories/showcase', 'vite.config.ts'];
const EDITS = [
  ['components/shop.css', 'padding: 8px 16px', 'padding: 8px 24px'],
  ['components/shop.css', '#b3261e', '#c2410c'],
  ['components/delivery-form.tsx', 'one to three days', 'two to five days'],
];

// In here, the copy finds this repository's packages.
mkdirSync(join(root, '.cache'), { recursive: true });
const cwd = mkdtempSync(join(root, '.cache/review-pictures-'));
const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=Shop', '-c', 'user.email=shop@example.com', ...args], {
    cwd,
  });

async function writeReview() {
  for (const path of COPIED)
    cpSync(join(root, 'examples', path), join(cwd, path), { recursive: true });
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  git('init', '--initial-branch', 'main');
  git('add', '--all');
  git('commit', '--message', 'Open the shop');
  for (const [path, before, after] of EDITS)
    writeFileSync(join(cwd, path), readFileSync(join(cwd, path), 'utf8').replace(before, after));
  const { exited, output } = spawnCommand(['diff'], { cwd });
  if ((await exited) !== 1) throw new Error(`previewkit diff found no change:\n${output()}`);
  return pathToFileURL(join(cwd, 'previewkit-diff/index.html')).href;
}

const browser = await launchChromium({ hasScrollbars: false });
try {
  const url = await writeReview();
  for (const colorScheme of ['light', 'dark']) {
    const viewport = { width: 1100, height: 660 };
    const page = await browser.newPage({ colorScheme, viewport, deviceScaleFactor: 2 });
    await page.goto(url);
    await page.getByRole('treeitem', { name: /padding/ }).click();
    await page.getByRole('link', { name: /Delivery form/ }).click();
    await page.locator('[data-mark]').first().waitFor();
    const button = page.locator('[data-side=head] [data-causes]').last();
    await button.click({ force: true, position: { x: 80, y: 26 } });
    await page.getByRole('menu').waitFor();
    await page.waitForTimeout(1000);
    await page.screenshot({ path: join(root, `docs/images/review-${colorScheme}.png`) });
  }
} finally {
  await browser.close();
  rmSync(cwd, { recursive: true, force: true });
}
