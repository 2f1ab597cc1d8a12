import fc from 'fast-check';

const oneOf = <T>(...values: T[]) => fc.constantFrom(...values);
const sometimes = (style: fc.Arbitrary<string>, oneIn = 3) =>
  fc.oneof({ arbitrary: fc.constant(''), weight: oneIn - 1 }, { arbitrary: style, weight: 1 });
const declare = (name: string, value: fc.Arbitrary<unknown>) => value.map((v) => `${name}:${v};`);
const join = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(''));
const number = (min: number, max: number) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const px = (min: number, max: number) => number(min, max).map((n) => `${n}px`);
const four = (value: fc.Arbitrary<string>) =>
  fc.tuple(value, value, value, value).map((all) => all.join(' '));

const angle = fc.oneof(oneOf(45, -45, 90, 135, 180, 44.9), number(-180, 180)).map((n) => `${n}deg`);
const factor = fc.oneof(number(0.5, 1.6), oneOf(-1, -1.25));
const factors = (separator: string) => fc.tuple(factor, factor).map((f) => f.join(separator));
const step = fc.oneof(
  angle.map((a) => `rotate(${a})`),
  factors(',').map((f) => `scale(${f})`),
  number(-30, 30).map((n) => `skewX(${n}deg)`),
  px(-40, 40).map((n) => `translate(${n},10%)`),
);

const context = join(
  sometimes(
    declare(
      'transform',
      fc.array(step, { minLength: 1, maxLength: 2 }).map((s) => s.join(' ')),
    ),
  ),
  sometimes(declare('rotate', angle), 4),
  sometimes(declare('scale', factors(' ')), 4),
  sometimes(declare('translate', oneOf('13.3px -7px', 'calc(10% + 2px) 5%')), 4),
  sometimes(declare('transform-origin', oneOf('0 0', '100% 20%', '7px 31px'))),
  sometimes(declare('zoom', oneOf(0.5, 0.8, 1.1, 1.25, 1.5, 2)), 4),
  sometimes(declare('writing-mode', oneOf('vertical-rl', 'vertical-lr', 'sideways-lr')), 5),
  sometimes(declare('direction', oneOf('rtl', 'ltr'))),
);

const percent = number(0, 2).map((n) => `${n}%`);
const edges = join(
  declare('box-sizing', oneOf('content-box', 'border-box')),
  declare('margin', four(fc.oneof(px(-12, 30), px(0, 30), percent, oneOf('auto')))),
  declare('padding', four(fc.oneof(px(0, 20), px(0, 20), percent))),
  declare('border', oneOf('solid')),
  declare('border-width', four(px(0, 9))),
);
/** In a grid, Chromium reports another percentage padding than it uses for such an element. */
const withoutTurnedPercent = (html: string) =>
  html.replace(/padding:[^;]*(?=[^"]*writing-mode)/g, (padding) => padding.replaceAll('%', 'px'));

const size = join(
  fc.constant('flex:none;'),
  declare('width', px(110, 260)),
  declare('height', px(110, 200)),
);
const scrolling = sometimes(
  join(
    declare('overflow', oneOf('scroll', 'auto', 'hidden scroll', 'scroll hidden')),
    sometimes(declare('scrollbar-gutter', oneOf('stable', 'stable both-edges'))),
    sometimes(declare('scrollbar-width', oneOf('thin', 'none'))),
  ),
);

const box = (displays: string[], inner: fc.Arbitrary<string>) =>
  fc
    .tuple(join(declare('display', oneOf(...displays)), size, edges, scrolling, context), inner)
    .map(([style, html]) => `<div data-check style="${style}">${html}</div>`);

const inline = join(edges, context).map(
  (style) =>
    `<p>a <span data-check style="${style}">words that may wrap over a few lines</span></p>`,
);

const cellStyle = join(
  declare('padding', px(0, 9)),
  declare(
    'border',
    px(0, 9).map((n) => `${n} solid`),
  ),
);
const cell = (...spans: string[]) =>
  fc
    .tuple(cellStyle, oneOf('', '', ...spans))
    .map(([style, span]) => `<td data-check ${span} style="${style}">x</td>`);
const row = (...cells: fc.Arbitrary<string>[]) =>
  fc
    .tuple(sometimes(cellStyle), join(...cells))
    .map(([style, html]) => `<tr data-check style="${style}">${html}</tr>`);
const table = fc
  .tuple(
    join(edges, context, oneOf('', 'border-collapse:collapse;box-sizing:border-box')),
    row(cell('rowspan=2'), cell('colspan=2')),
    row(cell('colspan=2'), cell('rowspan=2')),
  )
  .map(([style, ...rows]) => `<table data-check style="${style}">${rows.join('')}</table>`);

const svg = fc.tuple(join(size, edges, context), number(-90, 90), number(0, 5), context).map(
  ([style, turn, stroke, inner]) => `<svg data-check viewBox="0 0 100 80" style="${style}">
    <g data-check transform="rotate(${turn} 50 40)">
      <rect data-check x="10.5" y="20" width="40" height="25" stroke="red" stroke-width="${stroke}"/>
      <foreignObject width="60" height="60">
        <div data-check style="width:30.5px;height:20px;padding:3px;${inner}"></div>
      </foreignObject>
    </g></svg>`,
);

const slotted = (inner: fc.Arbitrary<string>) =>
  fc.tuple(context, context, inner).map(
    ([outer, nested, html]) => `<div><template shadowrootmode="open">
      <div style="${outer}"><template shadowrootmode="open"><p style="${nested}"><slot></slot></p></template>
      <slot></slot></div></template>${html}</div>`,
  );

const nest = (inner: fc.Arbitrary<string>) =>
  fc.oneof(box(['block', 'flex'], inner), box(['grid'], inner.map(withoutTurnedPercent)));
const leaf = box(['block', 'inline-block', 'flex'], fc.constant(''));

/** Markup for each kind of layout. The elements to compare have `data-check`. */
export const LAYOUTS = {
  'nested boxes': nest(nest(leaf)),
  inlines: nest(inline),
  tables: nest(table),
  SVG: nest(svg),
  'slots in nested shadow roots': slotted(nest(leaf)),
};

/** One box that fits the viewport, with bands wide enough to see. */
export const PAINTED_BOX = fc
  .tuple(join(size, scrolling, context), four(px(6, 24)), four(px(6, 20)), four(px(4, 9)))
  .map(
    ([style, margin, padding, border]) => `<div style="position:fixed;left:380px;top:230px">
      <div data-check style="${style}margin:${margin};padding:${padding};border:solid;border-width:${border}">
      </div></div>`,
  );
