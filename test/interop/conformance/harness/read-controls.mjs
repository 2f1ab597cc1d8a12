import { passFrames } from './read-story.mjs';

export const ROWS = '.docblock-argstable-body > tr, .pkt tbody > tr';
export const NO_CONTROLS = /has no (controls|args)|Interactive story playground/i;

/** Runs in the page. The rows of the Controls panel, in Storybook's markup or in ours. */
export function readRows(rowElements) {
  const textOf = (node) => node?.textContent.replace(/\s+/g, ' ').trim() ?? '';
  const UNSET = { string: 'text', number: 'number', boolean: 'boolean', object: 'object' };

  function readControl(cell) {
    const has = (selector) => cell.querySelector(selector);
    const list = (selector) => [...cell.querySelectorAll(selector)].map(textOf).join(', ');
    // Storybook has a button in the place of an input until the arg has a value.
    const unset = UNSET[/^Set (\w+)$/.exec(textOf(has('button')))?.[1]];
    if (unset) return unset;
    if (has('.pkt-object, .rejt-tree, [aria-label*="as JSON" i]')) return 'object';
    if (has('select')) {
      const options = [...has('select').options].map(textOf);
      const real = options.filter((each) => !/^(Choose option|Not set)/i.test(each));
      return `select: ${real.join(', ')}`;
    }
    if (has('[type=radio]')) return `radio: ${list('label:has(input)')}`;
    if (has('[role=switch]')) return 'boolean';
    if (has('[type=checkbox]')) return `check: ${list('label:has(input)')}`;
    if (has('[type=color], [placeholder^="Choose color"]')) return 'color';
    const typed = ['range', 'number', 'date', 'file'].find((type) => has(`[type^=${type}]`));
    return typed ?? (has('textarea, input') ? 'text' : 'none');
  }

  /** The type follows it in the same cell, in a font for code. */
  function readDescription(cell) {
    const first = cell.firstElementChild;
    const isCode = (node) => /mono/i.test(getComputedStyle(node).fontFamily);
    const hasWords = (node) => [...node.childNodes].some((each) => each.data?.trim());
    const parts = first ? [first, ...first.querySelectorAll('*')].filter(hasWords) : [];
    return parts.every(isCode) ? '' : textOf(first);
  }

  const rows = {};
  let group = '';
  for (const row of rowElements) {
    const cells = [...row.cells];
    if (cells.some(({ colSpan }) => colSpan > 1) || row.title) {
      group = `${(/^Hide (.*) items?$/.exec(row.title)?.[1] ?? textOf(row)).toLowerCase()}/`;
      continue;
    }
    const blank = (text) => text.replace(/^[-–]$/, '');
    rows[`${group}${textOf(cells[0].querySelector('span'))}`] = {
      isRequired: !!cells[0].querySelector('[title=Required]'),
      control: readControl(cells.at(-1)),
      ...(cells.length === 4 && {
        description: readDescription(cells[1]),
        default: blank(textOf(cells[2])),
      }),
    };
  }
  return rows;
}

/** The Controls panel of a story in a built site, each row by its category and name. */
export async function readControls(page, site, storyId) {
  const fetches = [];
  const noteFetch = (request) => {
    if (request.resourceType() === 'fetch' && request.frame() === page.mainFrame())
      fetches.push(request);
  };
  // Only those of the next page count.
  await page.goto(`${site}?path=/story/${storyId}`, { waitUntil: 'commit' });
  page.on('request', noteFetch);
  await page.waitForFunction(() => {
    const preview = document.getElementById('storybook-preview-iframe')?.contentWindow;
    return preview?.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished';
  });
  await page.getByRole('tab', { name: /^Controls/ }).click();
  const rows = page.locator(ROWS);
  await rows.or(page.getByText(NO_CONTROLS)).first().waitFor();
  // Storybook shows the args first, and then fetches the prop types.
  await page.evaluate(passFrames);
  for (const request of fetches) {
    await (await request.response())?.finished();
    await page.evaluate(passFrames);
  }
  page.off('request', noteFetch);
  return rows.evaluateAll(readRows);
}
