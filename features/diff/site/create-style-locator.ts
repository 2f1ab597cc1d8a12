import type { LocateStyle, Site } from '../sides/types.ts';

/** With no record of where its styles came from, a site has no place that is known. */
export function createStyleLocator(_site: Site): LocateStyle {
  return () => undefined;
}
