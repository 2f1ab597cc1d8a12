// A report with one story of each kind, made from real screenshots and boxes, with no build.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';

export const MARKUP = '<img src=x onerror=alert(1)></script><b>Ünï</b>';

const CSS = `
body { margin: 0; padding: 16px; font: 15px/20px sans-serif; }
.card { width: 240px; margin: 5px 7px; padding: 10px; border: 3px solid #ccd; }
.button { display: block; width: 60px; height: 20px; box-sizing: content-box; margin: 6px 0 0 9px;
  padding: 8px 12px; border: 1px solid #123; background: var(--brand, #c00); color: #fff; }`;
const WIDER = '<style>.button { padding-inline: 16px }</style>';
const BUTTON = '<button class="button">Save</button>';
const CARD = `<div class="card"><div class="title">Boston fern</div>${BUTTON}</div>`;
const DARK = '<style>body { background: #181a20; color: #eee }</style>';
const RECOLOURED = '<style>:root { --brand: #06c }</style>';
const gap = (height) => `<div style="height: ${height}px"></div>`;
const CARE =
  'Water it well once a week, keep the soil moist, and let it stand in the shade, away from any heater.';

export const createCause = (id, fields) => ({
  id,
  kind: 'style',
  element: '',
  name: '',
  old: null,
  new: null,
  accepted: false,
  ...fields,
});

export const CAUSES = {
  padding: createCause('aaaa0001', {
    element: '.button',
    name: 'padding-inline',
    old: '12px',
    new: '16px',
    file: 'src/button.css',
    line: 14,
  }),
  brand: createCause('aaaa0002', {
    kind: 'variable',
    element: ':root',
    name: '--brand',
    old: '#c00',
    new: '#06c',
    file: 'src/theme.css',
    line: 3,
  }),
  text: createCause('aaaa0003', {
    kind: 'text',
    element: 'p.care',
    name: 'text',
    old: CARE,
    new: CARE.replace('once', 'twice'),
    accepted: true,
  }),
  action: createCause('aaaa0004', {
    kind: 'action',
    element: 'onSubmit',
    name: 'amount',
    old: '1250',
    new: '12.5',
  }),
  error: createCause('aaaa0005', { kind: 'error', name: 'error', new: `TypeError: ${MARKUP}` }),
  added: createCause('aaaa0006', { kind: 'story', name: 'added', new: 'Shop/Button: Ghost' }),
};

function readLayout() {
  const elements = [...document.querySelectorAll('html, body, body :not(style)')];
  return elements.map((element) => {
    const style = getComputedStyle(element);
    const read = (name, end = '') =>
      ['top', 'right', 'bottom', 'left'].map((side) => parseFloat(style[`${name}-${side}${end}`]));
    const { x, y, width, height } = element.getBoundingClientRect();
    return {
      label: [element.localName, ...element.classList].join('.'),
      parent: elements.indexOf(element.parentElement),
      rect: [x, y, width, height],
      margin: read('margin'),
      border: read('border', '-width'),
      padding: read('padding'),
    };
  });
}

function computeDifference(one, other) {
  const [a, b] = [one, other].map((each) => PNG.sync.read(each));
  const png = new PNG({ width: a.width, height: Math.max(a.height, b.height) });
  const [first, second] = [a, b].map(({ data }) => new Uint32Array(Uint8Array.from(data).buffer));
  let changedPixels = 0;
  for (let at = 0; at < png.data.length / 4; at++) {
    if (first[at] === second[at]) continue;
    png.data.writeUInt32BE(0xe5399eff, at * 4);
    changedPixels++;
  }
  return { changedPixels, file: PNG.sync.write(png, { filterType: 0, deflateLevel: 1 }) };
}

/** Writes the pictures into `dir`, and resolves with the report. */
export async function createSample(browser, dir) {
  const page = await browser.newPage();
  const save = (content, ending) => {
    const name = `${createHash('sha256').update(content).digest('hex').slice(0, 16)}.${ending}`;
    writeFileSync(join(dir, name), content);
    return name;
  };
  async function take(html, width) {
    await page.setViewportSize({ width, height: 900 });
    await page.setContent(`<!doctype html><style>${CSS}</style><body>${html}`);
    const [png, boxes] = [
      await page.screenshot({ fullPage: true }),
      await page.evaluate(readLayout),
    ];
    const files = { image: save(png, 'png'), layout: save(JSON.stringify(boxes), 'json') };
    return { png, boxes, picture: { ...files, width, height: png.readUInt32BE(20) } };
  }
  async function shoot(before, after, marked = [], { width = 1200, ...fields } = {}) {
    const base = before && (await take(before, width));
    const head = after && (await take(after, width));
    const difference = base && head && computeDifference(base.png, head.png);
    const find = (side, label) => side.boxes.findIndex((box) => box.label === label);
    return {
      name: '',
      status: 'changed',
      base: base?.picture,
      head: head?.picture,
      difference: difference?.changedPixels ? save(difference.file, 'png') : undefined,
      changedPixels: difference?.changedPixels ?? 0,
      marks: marked.map(([{ id }, label]) => ({
        cause: id,
        base: find(base, label),
        head: find(head, label),
      })),
      ...fields,
    };
  }
  const story = (component, name, status, causes, shots, reason) => ({
    id: `shop-${component}--${name}`.toLowerCase().replace(/[^\w-]+/g, '-'),
    title: `Shop/${component}`,
    name,
    file: `./src/${component.toLowerCase()}.stories.tsx`,
    status,
    reason,
    causes,
    shots,
  });
  const { padding, brand, text, action, error, added } = CAUSES;
  const padded = [[padding, 'button.button']];
  const both = [...padded, [brand, 'button.button']];
  const primary = [await shoot(BUTTON, WIDER + BUTTON, padded)];
  const modes = [
    await shoot(CARD, WIDER + RECOLOURED + CARD, both, { name: 'light' }),
    await shoot(DARK + CARD, DARK + WIDER + RECOLOURED + CARD, both, { name: 'dark' }),
    { name: 'print', status: 'same', changedPixels: 0, marks: [] },
  ];
  const tall = [gap(19_000) + CARD + gap(500), WIDER + gap(19_000) + CARD + gap(900)];
  const care = [text.old, text.new].map((each) => `<p class="care">${each}</p>`);
  const reason = 'Two takes of the working tree differ in the text of span.clock.';
  const takes = ['<span>12:00:01</span>', '<span>12:00:02</span>'];
  const stories = [
    story('Button', 'Primary', 'changed', [padding], primary),
    story('Card', 'Modes', 'changed', [padding, brand], modes),
    story('Page', 'Tall', 'changed', [padding], [await shoot(...tall, padded, { width: 400 })]),
    story('Label', 'Care', 'changed', [text], [await shoot(...care, [[text, 'p.care']])]),
    story('Form', 'Sent', 'changed', [action], [await shoot(CARD, CARD)]),
    story('Form', MARKUP, 'broken', [error], [], error.new),
    story(
      'Button',
      'Ghost',
      'added',
      [added],
      [await shoot(undefined, BUTTON, [], { status: 'added' })],
    ),
    story(
      'Clock',
      'Live',
      'unstable',
      [],
      [await shoot(...takes, [], { status: 'unstable', reason })],
      reason,
    ),
    story('Map', 'Tiles', 'skipped', [], [], 'Its parameters turn snapshots off.'),
    story('Badge', 'Plain', 'same', [], [{ ...modes[2], name: '' }]),
  ];
  await page.close();
  return {
    version: 1,
    base: { label: 'main', commit: '1a2b3c4d5e6f7a8b9c0d1a2b3c4d5e6f7a8b9c0d' },
    notes: ["The lockfile differs, and the base was built with the working tree's packages."],
    stories,
  };
}
