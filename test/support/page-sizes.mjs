import { gzipSync } from 'node:zlib';
import { previewOf } from './workbench.mjs';

/** The most that each page of a built site may load, in gzipped bytes. */
export const PAGE_BUDGETS = { preview: 160_000, manager: 220_000 };

/** React alone is larger than this, so a smaller sum has missed a file. */
const LEAST = 40_000;

/**
 * The gzipped bytes of the scripts and stylesheets that each page of a built site loads, to show
 * the story at `url` and log an action. The story is one button that calls `action('clicked')`.
 */
export async function measurePageSizes(page, url) {
  const files = { preview: [], manager: [] };
  page.on('response', (response) => {
    if (!/\.(m?js|css)$/.test(new URL(response.url()).pathname)) return;
    const side = response.frame() === page.mainFrame() ? 'manager' : 'preview';
    files[side].push(response.body().then((body) => gzipSync(body).length));
  });
  await page.goto(url);
  await page.getByRole('tab', { name: /^Actions/ }).click();
  await previewOf(page).locator('#storybook-root button').click();
  await page.getByRole('tabpanel').getByText('clicked').first().waitFor();

  const sizes = {};
  for (const [side, parts] of Object.entries(files)) {
    sizes[side] = (await Promise.all(parts)).reduce((a, b) => a + b, 0);
    if (sizes[side] < LEAST) throw new Error(`Only ${sizes[side]} bytes of the ${side} were seen.`);
  }
  return sizes;
}
