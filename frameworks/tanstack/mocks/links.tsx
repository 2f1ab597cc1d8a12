import * as real from '@tanstack/react-router';
import { forwardRef, type MouseEvent, useEffect } from 'react';
import type { UserValue } from '../../../channel/events.ts';
import { logNavigation } from '../navigation.ts';

const RealLink: UserValue = real.Link;

/**
 * The router's own link, whose click is logged and leaves the story where it is.
 * @example
 * <Link to="/plants/$plantId" params={{ plantId: 'fern' }}>Fern</Link>
 */
export const Link = forwardRef(function Link(props: UserValue, ref) {
  const router = real.useRouter();
  const onClick = (event: MouseEvent) => {
    props.onClick?.(event);
    if (!event.defaultPrevented && !props.disabled) logNavigation(router, props);
    event.preventDefault();
  };
  // Preloading would run the loaders of a route that the story never shows.
  return <RealLink {...props} ref={ref} preload={false} onClick={onClick} />;
}) as unknown as typeof real.Link;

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
