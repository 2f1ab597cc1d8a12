import preview from '../.storybook/preview.jsx';
import { Counter } from './counter.jsx';
import { log } from './steps.jsx';

const meta = preview.meta({ title: 'Kit/Factory', component: Counter, args: { label: 'Meta' } });

export const Base = meta.story({
  tags: ['base'],
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button')),
});

Base.test('counts again', async ({ canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('button'));
  log('test');
});

Base.test('has its own args', { args: { label: 'Test' }, tags: ['own'] }, ({ args, tags }) =>
  log(`test sees ${args.label}, ${tags}`),
);

export const Extended = Base.extend({ args: { label: 'Extended' } });

export const Composed = meta.story(() => <p>{Extended.composed.args.label}</p>);
