import * as real from '@tanstack/react-router';
import { type ForwardedRef, forwardRef, type MouseEvent, useEffect } from 'react';
import { logNavigation } from '../navigation.ts';

/**
 * The router's own link, whose click is logged and leaves the story where it is.
 * @example
 * <Link to="/plants/$plantId" params={{ plantId: 'fern' }}>Fern</Link>
 */
export const Link = forwardRef(function Link(
  props: real.LinkComponentProps<'a', real.AnyRouter>,
  ref: ForwardedRef<HTMLAnchorElement>,
) {
  const router = real.useRouter();
  const onClick = (event: MouseEvent<HTMLAnchorElement>) => {
    props.onClick?.(event);
    if (!event.defaultPrevented && !props.disabled) logNavigation(router, props);
    event.preventDefault();
  };
  // Preloading would run the loaders of a route that the story never shows.
  return <real.Link {...props} ref={ref} preload={false} onClick={onClick} />;
}) as typeof real.Link;

/**
 * Logs its target, and leaves the story where it is.
 * @example
 * if (!user) return <Navigate to="/login" />;
 */
export const Navigate: typeof real.Navigate = (props) => {
  const router = real.useRouter();
  useEffect(() => logNavigation(router, props), [router, props.to, props.href]);
  return null;
};
