/** A story file that shows `shown`, after these imports. */
const story = (name, imports, shown) => ({
  [`src/${name}.stories.jsx`]: `${imports}
export default { title: '${name}' };
export const Plain = () => <div>{${shown}}</div>;
`,
});

/** Large enough not to be inlined. */
const binary = (fill) => fill.repeat(5000);

const component = (name, text) => `import { forwardRef } from 'react';
import styles from './${name}.module.css';
export const ${name} = forwardRef((props, ref) => <b ref={ref} className={styles.root}>${text}</b>);
${name}.displayName = '${name}';
`;

/** Each story file depends on one kind of thing. Those under `kit/` share a barrel file. */
export const REACH_PROJECT = {
  '.storybook/main.js': `export default { stories: ['../src/*.stories.jsx'], staticDirs: ['../static'] };\n`,
  '.storybook/preview.js': `import { sb } from 'storybook/test';
import '../src/theme.css';
sb.mock(import('../src/user.js'));
`,
  '.storybook/preview-head.html': '<meta name="theme" content="one">\n',
  'vite.config.js': `import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
const read = (name) => readFileSync(name, 'utf8').trim();
const stamp = {
  name: 'stamp',
  renderChunk: (code) => code.includes('STAMP') ? code.replace('STAMP', read('stamp.txt')) : null,
};
export default {
  plugins: [stamp],
  define: { __RELEASE__: JSON.stringify(read('release.txt')) },
  resolve: { alias: { '@brand': resolve(read('brand.txt')) } },
};
`,
  'release.txt': 'one',
  'stamp.txt': 'one',
  'brand.txt': 'src/brand-one.js',
  '.env': 'VITE_SHOP=one\n',
  'public/note.txt': 'one',
  'static/deep/note.txt': 'one',
  'src/theme.css': 'body {\n  margin: 1px;\n}\n',

  ...story('idle', '', '1'),
  ...story('own', '', '"one"'),
  ...story('constant', "import { GAP } from './gap.js';", 'GAP'),
  'src/gap.js': 'export const GAP = 1;\n',
  ...story('import', "import './outer.css';", '1'),
  'src/outer.css': `@import url("http://localhost/fonts.css");
@import './inner.css';

.outer {
  background: url(./paper.png) no-repeat; top: 1px;
  color: red;
}
`,
  'src/inner.css': '/* A note. */\n.inner {\n  margin: 0;\n  padding: 1px;\n}\n',
  'src/paper.png': binary('p'),
  ...story('image', "import url from './photo.png';", 'url'),
  'src/photo.png': binary('a'),
  ...story('fragment', '', "new URL('./sprite.svg#one', import.meta.url).hash"),
  'src/sprite.svg': `<svg xmlns="http://www.w3.org/2000/svg"><!--${binary('s')}--></svg>`,
  ...story('font', "import './font.css';", '1'),
  'src/font.css': '@font-face {\n  font-family: Shop;\n  src: url(./shop.woff2);\n}\n',
  'src/shop.woff2': binary('f'),
  ...story('inline', "import css from './shadow.css?inline';", 'css'),
  'src/shadow.css': ':host { top: 1px }\n',
  ...story('json', "import data from './data.json';", 'data.name'),
  'src/data.json': '{ "name": "one" }\n',
  ...story('define', '', '__RELEASE__'),
  ...story('env', '', 'import.meta.env.VITE_SHOP'),
  ...story('alias', "import brand from '@brand';", 'brand'),
  'src/brand-one.js': 'export default "one";\n',
  'src/brand-two.js': 'export default "two";\n',
  ...story('mock', "import { getUser } from './user.js';", 'getUser()'),
  'src/user.js': 'export const getUser = () => "real";\n',
  'src/__mocks__/user.js': 'export const getUser = () => "one";\n',
  ...story('glob', '', "Object.keys(import.meta.glob('./pages/*.js')).length"),
  'src/pages/a.js': 'export default 1;\n',
  ...story(
    'lazy',
    "import { lazy } from 'react';\nconst Late = lazy(() => import('./Late.jsx'));",
    '<Late />',
  ),
  'src/Late.jsx': 'export default () => "one";\n',
  ...story('worker', "import Job from './job.js?worker';", 'typeof Job'),
  'src/job.js': 'postMessage("one");\n',
  ...story('stamp', '', '"STAMP"'),

  'src/kit/index.js': `export * from './Card.jsx';
export * from './Chip.jsx';
export * from './Tag.jsx';
export * from './Panel.jsx';
export { sun as icon } from './icons.js';
`,
  'src/kit/icons.js': 'export const sun = () => "sun";\nexport const moon = () => "moon";\n',
  'src/kit/Card.jsx': component('Card', 'one'),
  'src/kit/Chip.jsx': component('Chip', 'one'),
  'src/kit/Tag.jsx': component('Tag', 'one'),
  'src/kit/Panel.jsx': "import { Card } from './index.js';\nexport const Panel = () => <Card />;\n",
  'src/kit/Card.module.css': '.root {\n  order: 1;\n}\n',
  'src/kit/Chip.module.css':
    '.root {\n  order: 2;\n}\n@media print {\n  .root {\n    z-index: 2;\n  }\n}\n',
  'src/kit/Tag.module.css':
    '.root {\n  composes: inner from "../inner-module.css";\n  order: 3;\n}\n',
  'src/inner-module.css': '\n\n\n\n.inner {\n  flex-grow: 7;\n}\n',
  ...story('card', "import { Card } from './kit/index.js';", '<Card />'),
  ...story('chip', "import { Chip } from './kit/index.js';", '<Chip />'),
  ...story('tag', "import { Tag } from './kit/index.js';", '<Tag />'),
  ...story('panel', "import { Panel } from './kit/index.js';", '<Panel />'),
  ...story('icon', "import { icon } from './kit/index.js';", 'icon()'),
};

/** The file of the project, with one text in the place of another. */
export function swap(file, from = 'one', to = 'two') {
  if (!REACH_PROJECT[file].includes(from)) throw new Error(`${file} has no "${from}".`);
  return { [file]: REACH_PROJECT[file].replace(from, to) };
}

export const KIT = ['card', 'chip', 'icon', 'panel', 'tag'];

/** Edits that do not meet, by the story file that each reaches. */
export const LOCAL_EDITS = {
  own: swap('src/own.stories.jsx'),
  constant: swap('src/gap.js', '1', '2'),
  import: swap('src/inner.css', '1px', '2px'),
  image: swap('src/photo.png', 'a', 'b'),
  fragment: swap('src/fragment.stories.jsx'),
  font: swap('src/shop.woff2', 'f', 'g'),
  inline: swap('src/shadow.css', '1px', '2px'),
  json: swap('src/data.json'),
  define: swap('release.txt'),
  env: swap('.env'),
  alias: swap('brand.txt'),
  mock: swap('src/__mocks__/user.js'),
  glob: { 'src/pages/b.js': 'export default 2;\n' },
  lazy: swap('src/Late.jsx'),
  stamp: swap('stamp.txt'),
  card: swap('src/kit/Card.jsx'),
  panel: {},
  chip: swap('src/kit/Chip.module.css', 'z-index: 2', 'z-index: 3'),
  icon: swap('src/kit/index.js', 'sun as', 'moon as'),
  added: story('added', '', '1'),
};
