/** A project for `inspect` and the MCP tools. Each story of `Faults` has one fault. */
export const AGENT_PROJECT = {
  '.storybook/main.js': `export default { stories: ['../src/*.stories.jsx'] };`,
  '.storybook/preview.jsx': `export default {
    globalTypes: { theme: { toolbar: { items: ['light', 'dark'] } } },
    initialGlobals: { theme: 'light' },
    decorators: [(Story, { globals }) => <section aria-label={globals.theme}><Story /></section>],
  };`,
  'src/button.css': '.button {\n  padding: 4px 12px;\n  border: 1px solid;\n  color: #000;\n}\n',
  'src/Button.jsx': `import './button.css';
export const Button = ({ label, onSave }) => (
  <button className="button" onClick={() => onSave?.({ amount: 1250 })}>{label}</button>
);`,
  'src/Badge.jsx': 'export const Badge = () => <b>New</b>;',
  'src/Card.jsx': `import { Button } from './index.js';
export const Card = () => <Button label="In a card" />;`,
  'src/index.js': `export * from './Button.jsx';\nexport { Badge } from './Badge.jsx';`,
  'src/Button.stories.jsx': `import { fn } from 'previewkit/test';
import { Button } from './index.js';
export default { title: 'Button', component: Button, args: { label: 'form.save', onSave: fn() } };
export const Clicked = { play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')) };`,
  'src/Badge.stories.jsx': `import { Badge } from './index.js';
export default { title: 'Badge', component: Badge };
export const Plain = {};`,
  'src/Card.stories.jsx': `import { Card } from './Card.jsx';
export default { title: 'Card', component: Card };
export const Plain = {};`,
  'src/Faults.stories.jsx': `import { useEffect } from 'react';
import { action } from 'previewkit/actions';
import { expect } from 'previewkit/test';
export default { title: 'Faults', tags: ['!test'] };
const Effect = ({ run }) => { useEffect(run, []); return <p>Shown</p>; };
export const Noisy = () => <>
  <Effect run={() => {
    for (let at = 0; at < 500; at++) console.log('line', at);
    console.warn('\\u001b[2J::error careful');
    for (const each of [1, 1, 1]) action('tick')(each);
    fetch('/api/cart');
  }} />
  <img src="/none.png" /><input type="password" defaultValue="hunter2" />
  {Array.from({ length: 500 }, (_, at) => <p key={at}>Row {at}</p>)}
</>;
export const Late = () => <Effect run={() => void setTimeout(() => { throw new Error('Too late'); }, 20)} />;
export const Cleanup = () => <Effect run={() => () => { throw new Error('Unclean'); }} />;
export const Unnamed = { render: () => <button />, parameters: { a11y: { test: 'error' } } };
export const Leaves = () => <Effect run={() => { location.href = '/login'; }} />;
export const Wrong = {
  tags: ['test'],
  render: () => <p>One</p>,
  play: ({ canvas }) => expect(canvas.getByText('One')).toHaveTextContent('Two'),
};
export const Hints = () => <>
  <Effect run={() => console.log(new Map([['a', new Set([1])]]), { cause: new Error('Why') })} />
  <input aria-label="Name" placeholder="form.hint" /><input placeholder="form.only" />
  <button title="form.tip">Go</button>
</>;
const marked = { __html: '<!---->2<!----> <!---->cup<!---->s' };
export const Marked = () => <><p dangerouslySetInnerHTML={marked} /><button dangerouslySetInnerHTML={marked} /></>;
export const Lingers = () => <Effect run={() => addEventListener('pagehide', () => {
  for (const end = Date.now() + 100; Date.now() < end; );
})} />;
export const Hangs = { args: { asks: '' }, render: () => <p>Waiting</p>, play: ({ args }) => new Promise(() => args.asks && fetch(args.asks)) };
export const Stores = () => {
  const seen = localStorage.seen + document.cookie;
  return <><Effect run={() => { localStorage.seen = 1; document.cookie = 'seen=1'; }} />{seen}</>;
};`,
};
