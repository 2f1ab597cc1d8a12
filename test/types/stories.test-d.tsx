import type * as Storybook from '@storybook/react-vite';
import {
  type ArgTypes,
  composeStories,
  composeStory,
  type Decorator,
  definePreview,
  type Loader,
  type Meta,
  type Preview,
  type ReactRenderer,
  type StoryFn,
  type StoryObj,
  type StrictArgs,
} from 'previewkit/react';
import type {
  DecoratorFunction as ForeignDecorator,
  LoaderFunction as ForeignLoader,
  Renderer,
} from 'storybook/internal/types';
import { fn } from 'storybook/test';
import { expectTypeOf } from 'vitest';

interface Props {
  label: string;
  size?: 'small' | 'large';
  onClick(count: number): void;
}
const Button = ({ label }: Props) => <p>{label}</p>;
const framed: Decorator = (Story) => <Story />;

// CSF 3
const meta = {
  title: 'Button',
  component: Button,
  args: { onClick: fn() },
  decorators: [framed],
} satisfies Meta<typeof Button>;
type Story = StoryObj<typeof meta>;
const Primary: Story = {
  args: { label: 'Go', size: 'large' },
  decorators: [(Story, { args }) => <Story args={{ label: args.label }} />],
  render: (args) => <Button {...args} />,
  async play({ args, canvas, userEvent, step, context }) {
    expectTypeOf(args.size).toEqualTypeOf<Props['size']>();
    await step('click', () => userEvent.click(canvas.getByRole('button')));
    await Primary.play?.(context);
    // @ts-expect-error No such query.
    canvas.getByColour('red');
  },
};
// @ts-expect-error The meta gives no label.
export const NoLabel: Story = {};
// @ts-expect-error No such size.
export const WrongSize: Story = { args: { label: '', size: 'huge' } };
export const annotated: Meta<typeof Button> = { component: Button };
export const Loose: StoryObj<typeof annotated> = { args: { size: 'small' } };
// @ts-expect-error The label is a string.
export const LooseWrong: StoryObj<typeof annotated> = { args: { label: 1 } };
export const ByComponent: StoryObj<typeof Button> = {};
export const ByArgs: StoryObj<{ title: string }> = { render: ({ title }) => title.trim() };
export const ByName: StoryObj<{ title: string; name: string }> = { args: { name: '' } };
export const ByMore: StoryObj<{ component: string; name: string }> = { args: { name: '' } };
type Card = { title: string; name: string; component: string; href: string };
export const ByMany: StoryObj<Card> = { args: { href: '' } };
const named = { title: 'Named', name: 'Stray', component: Button };
export const Named: StoryObj<typeof named> = { args: { label: '', onClick() {} } };
const designed = { component: Button, args: { label: '' }, design: 'stray' };
export const Designed: StoryObj<typeof designed> = { args: { onClick() {} } };
export const extra: Meta<Props & { footer: string }> = { component: Button, args: { footer: '' } };
const bare = { title: 'Bare', parameters: {} } satisfies Meta;
export const Bare: StoryObj<typeof bare> = { args: { anything: 1 } };
export const project: Preview = {
  decorators: [framed, (Story, { globals }) => <Story key={globals.locale} />],
};

// CSF 2
const Template: StoryFn<typeof Button> = (args) => <Button {...args} />;
export const Old = Template.bind({});
Old.args = { label: 'Old' };
export const OldByMeta: StoryFn<typeof meta> = ({ label }) => label.trim();

// Portable stories
const composed = composeStories({ default: meta, Primary, Old });
expectTypeOf<keyof typeof composed>().toEqualTypeOf<'Primary' | 'Old'>();
expectTypeOf(composed.Primary.args.label).toEqualTypeOf<string>();
expectTypeOf(composed.Old.args.label).toEqualTypeOf<string>();
const One = composeStory(Primary, meta);
export const element = <One size="small" />;
// @ts-expect-error The label is a string.
export const wrongElement = <One label={1} />;

// Factories
const preview = definePreview({ addons: [], decorators: [(Story) => <Story />] });
const factory = preview.meta({
  component: Button,
  args: { onClick: fn(), size: 'small' },
  render: (args) => <Button {...args} />,
  play: ({ args }) => expectTypeOf(args.label).toEqualTypeOf<string>(),
});
const Base = factory.story({
  args: { label: 'Go' },
  render: (args) => expectTypeOf(args.size).toEqualTypeOf<Props['size']>(),
  play: ({ args }) => args.onClick(1),
});
Base.extend({ args: { size: 'large' }, play: ({ context }) => Base.play(context) });
factory.story({ render: () => <p /> });
factory.story(() => <p />);
preview
  .meta({ component: Button, args: { label: '', onClick: (count) => count.toFixed() } })
  .story();
preview.meta({ title: 'No component' }).story({ args: { anything: 1 } });
preview.meta({ render: ({ count }: { count: number }) => count }).story({ args: { count: 1 } });
preview
  .type<{ args: { footer: string } }>()
  .meta({ component: Button, args: { footer: '' } })
  .story({ args: { label: '', onClick() {} } });
expectTypeOf(Base.run()).toEqualTypeOf<Promise<void>>();
expectTypeOf(Base.input.args.label).toEqualTypeOf<string>();
expectTypeOf(composeStories({ Base }).Base.args.label).toEqualTypeOf<string>();
export const fromFactory = <Base.Component size="large" />;
// @ts-expect-error The meta gives no label.
factory.story();
// @ts-expect-error The meta gives no label.
factory.story({ args: { size: 'large' } });
// @ts-expect-error No such prop.
factory.story({ args: { label: '', colour: 'red' } });
// @ts-expect-error No such size.
Base.extend({ args: { size: 'huge' } });
// @ts-expect-error No such size.
preview.meta({ component: Button, args: { size: 'huge' } });
// @ts-expect-error No such prop.
preview.meta({ component: Button, args: { colour: 'red' } });
// @ts-expect-error The label is a string.
export const wrongProp = <Base.Component label={1} />;

// What code written for Storybook's types relies on
export const argTypes: Partial<ArgTypes<Props>> = { size: { control: 'radio' } };
// @ts-expect-error No such prop.
export const wrongArgTypes: Partial<ArgTypes<Props>> = { colour: {} };
export const loader: Loader<StrictArgs> = ({ args }) => expectTypeOf(args.any).toBeUnknown();
export const Spied: Story = {
  args: { label: '', onClick() {} },
  beforeEach: ({ args }) => void args.onClick.mockClear(),
  // @ts-expect-error The label is no spy.
  play: ({ args }) => args.label.mockClear(),
};
factory.story({ args: { label: '' }, play: ({ args }) => args.onClick.mockClear() });
const themed: Decorator<{ theme: string }> = (Story) => <Story />;
const themedMeta = { component: Button, decorators: [themed] } satisfies Meta<
  Props & { theme: string }
>;
export const Themed: StoryObj<typeof themedMeta> = { args: { label: '', onClick() {}, theme: '' } };
// @ts-expect-error The decorator needs a theme.
export const Unthemed: StoryObj<typeof themedMeta> = { args: { label: '', onClick() {} } };
declare const fromAddon: ForeignDecorator<ReactRenderer>;
export const mixed: Preview = {
  decorators: [fromAddon, (_, { id }) => expectTypeOf(id).toEqualTypeOf<string>()],
};

// What an addon has typed with Storybook's own types fits at every level, with no cast
declare const forAny: ForeignDecorator;
declare const forReact: Storybook.Decorator;
declare const withTheme: <Target extends Renderer = Renderer>() => ForeignDecorator<Target>;
declare const needsTheme: Storybook.Decorator<{ theme: string }>;
declare const foreignLoader: ForeignLoader;
const foreign = [fromAddon, forAny, forReact, withTheme<ReactRenderer>()];
const foreignMeta = {
  component: Button,
  args: { onClick: fn() },
  decorators: [fromAddon, forAny, forReact, withTheme(), (Story) => <Story />],
  loaders: [foreignLoader],
} satisfies Meta<typeof Button>;
export const Foreign: StoryObj<typeof foreignMeta> = {
  args: { label: '' },
  decorators: [...foreign, (_, { args }) => expectTypeOf(args.label).toEqualTypeOf<string>()],
};
// @ts-expect-error The decorators leave the args as strict as they were.
export const ForeignWrong: StoryObj<typeof foreignMeta> = { args: { label: '', colour: 'red' } };
export const Lone: StoryObj<typeof Button> = { decorators: forReact, loaders: foreignLoader };
export const ByProps: Meta<Props> = { decorators: foreign };
Old.decorators = foreign;
definePreview({ decorators: foreign, loaders: [foreignLoader] })
  .meta({ component: Button, decorators: foreign })
  .story({ args: { label: '', onClick() {} }, decorators: foreign });
export const asOurs: Decorator[] = foreign;
const needyMeta = { component: Button, decorators: [needsTheme] } satisfies Meta<
  Props & { theme: string }
>;
// @ts-expect-error The decorator needs a theme.
export const Needy: StoryObj<typeof needyMeta> = { args: { label: '', onClick() {} } };
// @ts-expect-error The component has no theme.
export const unmet: Meta<typeof Button> = { decorators: [needsTheme] };
// @ts-expect-error Not every function is a decorator.
export const notOne: Preview = { decorators: [(count: number) => count] };
