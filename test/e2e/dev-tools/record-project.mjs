const PARTS = `
import { type FormEvent, useState } from 'react';
import { createPortal } from 'react-dom';

export function Order({ onOrder, onBlur }: { onOrder(order: object, event: FormEvent): void; onBlur?(): void }) {
  const submit = (event: FormEvent<HTMLFormElement>) => {
    event.preventDefault();
    onOrder({ ...Object.fromEntries(new FormData(event.currentTarget)), id: Math.random() }, event);
  };
  return (
    <form onSubmit={submit}>
      <label>Name <input name="name" defaultValue="Nobody" /></label>
      <input name="street" placeholder="Street" onBlur={onBlur} />
      <label><input type="checkbox" name="gift" /> Gift</label>
      <label><input type="radio" name="size" value="s" /> Small</label>
      <label><input type="radio" name="size" value="l" /> Large</label>
      <select name="fruit" aria-label="Fruit"><option value="a">Apple</option><option value="p">Pear</option></select>
      <input type="range" name="sugar" aria-label="Sugar" max={5} defaultValue={0} />
      <button>Order</button>
    </form>
  );
}

export function Files({ onOpen, onDelete }: { onOpen?(name: string): void; onDelete?(name: string): void }) {
  const [names, setNames] = useState<string[]>([]);
  const [asked, ask] = useState<string>();
  const [hasTip, setTip] = useState(false);
  const answer = (name: string) => {
    ask(undefined);
    setTimeout(() => onDelete?.(name), 100);
  };
  return (
    <>
      <button onClick={() => setTimeout(() => setNames(['Plan', 'Notes']), 200)}>Load</button>
      <button onMouseEnter={() => setTip(true)} onMouseLeave={() => setTip(false)}>Help</button>
      <ul>
        {names.map((name) => (
          <li key={name}>
            <span onDoubleClick={() => onOpen?.(name)}>{name}</span> <button onClick={() => ask(name)}>Delete</button>
          </li>
        ))}
      </ul>
      {hasTip && createPortal(<div role="tooltip">Double-click to open</div>, document.body)}
      {asked && createPortal(
        <div role="dialog" aria-label="Sure?"><button onClick={() => answer(asked)}>Delete</button></div>,
        document.body,
      )}
    </>
  );
}

export function Login({ onLogin, onKeyDown }: { onLogin(secret: string): void; onKeyDown(key: string): void }) {
  const [isShown, show] = useState(false);
  const [secret, setSecret] = useState('');
  return (
    <form onSubmit={(event) => { event.preventDefault(); onLogin(secret); }}>
      <input aria-label="Key" type={isShown ? 'text' : 'password'} value={secret}
        onKeyDown={(event) => onKeyDown(event.key)} onChange={(event) => setSecret(event.target.value)} />
      <button type="button" onClick={() => show(!isShown)}>Show</button>
      <button>Enter</button>
    </form>
  );
}

export enum Tone { Calm = 'calm', Loud = 'loud' }

export function Notice({ tone = Tone.Calm, onRead }: { tone?: Tone; onRead?(tone: Tone): void }) {
  return (
    <form>
      <button type="button" onClick={() => onRead?.(tone)}>Read {tone}</button>
      <a href="/elsewhere" onClick={(event) => { event.stopPropagation(); onRead?.(Tone.Loud); }}>Away</a>
      <a href="/routed" onClick={(event) => event.preventDefault()}>Routed</a>
      <button>Send</button>
    </form>
  );
}

export function Counter({ label, value = 0, onCount }: { label: string; value?: number; onCount?(count: number): void }) {
  const [count, setCount] = useState(value);
  const add = () => {
    setCount(count + 1);
    onCount?.(count + 1 + Number(document.documentElement.dataset.fault ?? 0));
    if (document.documentElement.dataset.throws) setTimeout(() => { throw new Error('Too late'); }, 30);
  };
  return <button onClick={add}>{label}</button>;
}
`;

const stories = (
  component,
  meta,
  rest = '',
) => `import type { Meta, StoryObj } from '@storybook/react-vite';
${meta.includes('fn()') ? "import { fn } from 'storybook/test';\n" : ''}${rest.includes('useArgs') ? "import { useArgs } from 'storybook/preview-api';\n" : ''}import { ${component} } from './parts.tsx';

const meta = { title: '${component}', component: ${component}, ${meta} } satisfies Meta<typeof ${component}>;
export default meta;
type Story = StoryObj<typeof meta>;

export const Basic: Story = {};
${rest}`;

export const PROJECT_FILES = {
  '.storybook/main.ts': "export default { stories: ['../src/*.stories.tsx'] };",
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      ...{ strict: true, noUncheckedIndexedAccess: true, noUnusedLocals: true },
      ...{ noUnusedParameters: true, skipLibCheck: true, noEmit: true, types: [] },
      ...{ module: 'preserve', jsx: 'react-jsx', allowImportingTsExtensions: true },
    },
    include: ['src'],
  }),
  'src/parts.tsx': PARTS,
  'src/order.stories.tsx': stories(
    'Order',
    'args: { onOrder: fn() }',
    'export const Watched: Story = { args: { onBlur: fn() } };',
  ),
  'src/files.stories.tsx': stories('Files', "parameters: { actions: { argTypesRegex: '^on' } }"),
  'src/login.stories.tsx': stories(
    'Login',
    'args: { onLogin: fn(), onKeyDown: fn() }',
    `
export const Shown: Story = {
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByText('Show')),
};
`,
  ),
  'src/notice.stories.tsx': stories(
    'Notice',
    'args: { onRead: fn() }',
    'export const Bare = () => <Notice />;',
  ),
  'src/counter.stories.tsx': stories(
    'Counter',
    "args: { label: 'Add', onCount: fn() }",
    `
export const Played: Story = {
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')),
};

export const Stateful: Story = {
  render: function Render(args) {
    const [, update] = useArgs();
    const onCount = (value: number) => {
      args.onCount?.(value);
      update({ value });
    };
    return <Counter {...args} onCount={onCount} />;
  },
};
`,
  ),
};
