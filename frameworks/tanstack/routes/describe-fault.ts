import type { RouteTree } from './copy-tree.ts';

/** A mistake in `parameters.tanstack.router`, with the ids to choose from. */
export const describeFault = (cause: string, { routes }: RouteTree): string =>
  `previewkit: ${cause} The story's routes are: ${[...routes.keys()].join(', ')}`;
