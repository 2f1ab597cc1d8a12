import type { ReactNode } from 'react';
import { useDocs } from '../docs-context.ts';
import type { OfProps } from '../types.ts';
import { defineBlock } from './define-block.tsx';

export interface TitleProps extends OfProps {
  /** The text. @default what the story file says */
  children?: ReactNode;
}

export const extractTitle = (title: string): string => title.split('/').at(-1)?.trim() || title;

/**
 * The page's heading: `parameters.docs.title`, or the last part of its title.
 * @example
 * <Title />
 */
export const Title = defineBlock('Title', ({ of, children }: TitleProps) => {
  const { resolveOf, host } = useDocs();
  const meta = of ? resolveOf(of, ['meta']).preparedMeta : host.attached[0]?.meta;
  const { title } = of && meta ? meta : host.entry;
  const text = children ?? meta?.parameters.docs?.title ?? extractTitle(title);
  return <h1 className="sbdocs-title">{text}</h1>;
});

/**
 * A line below the heading, from `parameters.docs.subtitle`.
 * @example
 * <Subtitle>Starts an action</Subtitle>
 */
export const Subtitle = defineBlock('Subtitle', ({ of, children }: TitleProps) => {
  const { resolveOf, host } = useDocs();
  const meta = of ? resolveOf(of, ['meta']).preparedMeta : host.attached[0]?.meta;
  const text = children ?? meta?.parameters.docs?.subtitle ?? meta?.parameters.componentSubtitle;
  return text ? <p className="sbdocs-subtitle">{text}</p> : null;
});
