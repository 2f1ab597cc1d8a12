import { packageFiles } from './project.mjs';

const hundred = Array.from(
  { length: 100 },
  (_, index) =>
    `export const Row${index} = () => <p data-row style={{ height: 80 }}>row ${index}</p>;`,
);

/** A project with each kind of docs page, and nothing broken but one story and one block. */
export const DOCS_PROJECT = {
  '.storybook/main.js': `export default {
    stories: ['../src/**/*.mdx', '../src/**/*.stories.tsx'],
    addons: ['@storybook/addon-docs'],
  };`,
  '.storybook/preview-head.html':
    '<style>body { font: 19px serif; color: rgb(10, 20, 30); }</style>',
  '.storybook/preview.tsx': `export default {
    initialGlobals: { mode: 'light' },
    parameters: { docs: { toc: true } },
    decorators: [(Story, { viewMode }) => <div data-view={viewMode}><Story /></div>],
  };`,
  ...packageFiles('only-in-mdx', { 'index.js': `exports.word = 'bundled early';` }, {}),
  'src/button.tsx': `export interface Props {
      /** The text on it. */
      label: string;
      size?: 'small' | 'large';
      onClick?(): void;
    }
    /** Starts an **action**. <b>Not bold</b> */
    export function Button({ label, size = 'small', onClick }: Props) {
      return <button type="button" data-size={size} onClick={() => onClick?.()}>{label}</button>;
    }`,
  'src/button.stories.tsx': `import { action } from 'storybook/actions';
import { Button } from './button';
export default { title: 'Kit/Button', component: Button, tags: ['autodocs'], args: { onClick: action('pressed') } };
export const Primary = { args: { label: 'Save' } };
/** For the one action that matters. */
export const Large = {
  args: { label: 'Buy', size: 'large' },
  loaders: [async () => ({ price: 7 })],
  render: (args, { loaded }) => <p><Button {...args} /> for {loaded.price}</p>,
};
export const Throws = { render: () => { throw new Error('No <i>stock</i>'); } };
export const Plays = {
  render: () => <output>not played</output>,
  play: ({ canvasElement }) => { canvasElement.querySelector('output').textContent = 'has played'; },
};
export const Unlisted = { args: { label: 'Unlisted' }, tags: ['!autodocs'] };`,
  'src/long.stories.tsx': `export default { title: 'Kit/Long', tags: ['autodocs'] };\n${hundred.join('\n')}`,
  'src/own.stories.tsx': `import { useArgs } from 'storybook/preview-api';
import { styled } from 'storybook/theming';
import { DocsContainer, Controls, PureArgsTable, Stories, useOf } from '@storybook/addon-docs/blocks';
import { Button } from './button';
const Note = styled.p(({ theme }) => ({ order: theme.base === 'dark' ? 1 : 2 }));
const container = (props) => <DocsContainer {...props} theme={{ base: props.context.store.userGlobals.globals.mode }} />;
const page = () => <>
  <Note>{useOf('meta').preparedMeta.title}</Note>
  <Controls />
  <PureArgsTable rows={{ gap: { description: 'A row by hand' } }} />
  <Stories />
</>;
export default { title: 'Own', tags: ['autodocs'], subcomponents: { Button }, args: { count: 0 }, parameters: { docs: { container, page } } };
export const First = ({ count }, { globals }) => \`\${globals.mode} \${count}\`;
export const Counts = ({ count }) => {
  const [, update] = useArgs();
  return <button type="button" onClick={() => update({ count: count + 1 })}>at {count}</button>;
};`,
  'src/notes.md': '## From a file\n\nWith `code`.',
  'src/usage.mdx': `import { Meta, Canvas, Controls, Story, Source, ArgTypes, Markdown } from '@storybook/addon-docs/blocks';
import * as Stories from './button.stories';
import { Button } from './button';
import notes from './notes.md?raw';

<Meta of={Stories} />

# Using buttons

<Canvas of={Stories.Primary} story={{ inline: false, height: '70px' }} />
<Controls of={Stories.Primary} include={['label']} />
<Story of={Stories.Plays} autoplay />
<Source of={Stories.Large} type="code" transform={async (code) => \`// Changed\\n\${code}\`} />
<ArgTypes of={Button} />
<Markdown>{notes}</Markdown>
<Canvas of={Button} />
`,
  'src/intro.mdx': `import { Meta, ColorPalette, ColorItem, IconGallery, IconItem, Typeset } from '@storybook/blocks';
import { word } from 'only-in-mdx';

<Meta title="Intro" />

# Welcome

This is {word}. See [row 60](?path=/docs/kit-long--docs#row-60), or [the colours](#colours).

| Name | Use |
| --- | --- |
| ~~Old~~ | \`none\` |

- [x] Done
- [ ] To do

> A quote.

\`\`\`css
a { color: red; }
\`\`\`

## Type

<Typeset fontSizes={[14, '2rem']} />

<IconGallery><IconItem name="dot"><svg viewBox="0 0 4 4"><circle cx="2" cy="2" r="2" /></svg></IconItem></IconGallery>

## Colours

<ColorPalette><ColorItem title="Brand" subtitle="For links" colors={{ Main: '#4146d6', Faint: '#4146d633' }} /></ColorPalette>
`,
};
