import type { ReactNode } from 'react';

/**
 * Makes what it holds the target of the link `#anchor--STORY-ID`.
 * @example
 * <Anchor storyId="button--primary"><Canvas of={ButtonStories.Primary} /></Anchor>
 */
export const Anchor = (props: { storyId: string; children?: ReactNode }): ReactNode => (
  <div id={`anchor--${props.storyId}`} className="sb-anchor">
    {props.children}
  </div>
);
