import type { ComponentProps, ComponentType, ReactNode } from 'react';
import type {
  DecoratorFunction,
  ProjectAnnotations,
  StoryContext,
} from '../../../addons/api/preview/types.ts';
import type { Args, UserValue } from '../../../channel/events.ts';
import type { ComponentAnnotations, StoryAnnotations } from '../prepare-story.ts';

type ArgsOf<Source> =
  Source extends ComponentType<UserValue>
    ? ComponentProps<Source>
    : Source extends { component: infer Shown extends ComponentType<UserValue> }
      ? ComponentProps<Shown>
      : Source;

export type Meta<Source = Args> = ComponentAnnotations<ArgsOf<Source>> & { title?: string };
export type StoryObj<Source = Args> = StoryAnnotations<ArgsOf<Source>> & { name?: string };
export type StoryFn<Source = Args> = StoryObj<Source> &
  ((args: ArgsOf<Source>, context: StoryContext<ArgsOf<Source>>) => ReactNode);
export type Decorator<TArgs = Args> = DecoratorFunction<ReactNode, TArgs>;
export type Preview = ProjectAnnotations;
