// Stands in for `@storybook/addon-links/react`.
import type { ComponentProps, MouseEvent, ReactElement } from 'react';
import { hrefToSync, navigate, type StoryLink } from '../../../stories/compat/addon-links.ts';

type Props = Omit<StoryLink, 'storyId'> & ComponentProps<'a'>;

/** A link to a story. A click with a key held opens its address, as with any link. */
export default function LinkTo(props: Props): ReactElement {
  const { kind, story, title = kind, name = story, onClick, ...rest } = props;
  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    const { altKey, ctrlKey, metaKey, shiftKey, defaultPrevented } = event;
    if (altKey || ctrlKey || metaKey || shiftKey || defaultPrevented) return;
    event.preventDefault();
    navigate({ title, name });
  }
  return <a href={hrefToSync(title ?? '', name)} onClick={follow} {...rest} />;
}
