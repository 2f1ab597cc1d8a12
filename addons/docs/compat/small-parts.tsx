// The small parts of Storybook's blocks, which projects use in containers and blocks of their own.
import Slugger from 'github-slugger';
import { type ComponentProps, type ReactNode, useMemo } from 'react';
import { DocsContext, useDocs } from '../docs-context.ts';
import type { DocsContextProps, OfProps } from '../types.ts';

export const PRIMARY_STORY = '^';
export const UNKNOWN_ARGS_HASH = '--unknown--';
export const DescriptionType = { INFO: 'info', NOTES: 'notes', DOCGEN: 'docgen', AUTO: 'auto' };
export const slugs = new Slugger();

export const anchorBlockIdFromId = (storyId: string): string => `anchor--${storyId}`;

export const getStoryId = ({ of }: OfProps, context: DocsContextProps): string =>
  context.resolveOf(of ?? 'story', ['story']).story.id;

export const Wrapper = (props: ComponentProps<'div'>): ReactNode => <div {...props} />;

/** Our blocks get a story's source without a provider. */
export const SourceContainer = ({ children }: { children?: ReactNode }): ReactNode => children;

/** Changes fields of `DocsContext` for the blocks inside it. */
export function AddContext(props: Partial<DocsContextProps> & { children?: ReactNode }): ReactNode {
  const outer = useDocs();
  const context = useMemo(() => {
    const { children, ...fields } = props;
    return { ...outer, ...fields };
  }, [outer, props]);
  return <DocsContext.Provider value={context}>{props.children}</DocsContext.Provider>;
}
