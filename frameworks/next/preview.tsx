/// <reference path="./plugin-modules.d.ts" />
import type { ReactNode } from 'react';
import { ImageContext } from 'sb-original/image-context';
import type { DecoratorFunction } from '../../addons/api/preview/types.ts';
import type { PreviewAnnotations } from '../../stories/annotations.ts';
import { expectUncaught } from '../../stories/listen-for-uncaught.ts';
import { hideCalls } from '../../stories/spies.ts';
import { requireTestPackage } from '../../stories/test-package.ts';
import { rendersAsync } from '../react/react-annotations.tsx';
import { HeadProvider } from './head-provider.tsx';
import { unstable_cache } from './mocks/cache.ts';
import { quietConsole } from './quiet-console.ts';
import { RouterProvider } from './routing/router-provider.tsx';
import { isSignal, readRedirect } from './routing/signals.ts';
import { createRouters, readNextParameters } from './routing/story-routers.ts';

/** Every function of the mocks is a spy. These only read, and would log each render. */
const READERS =
  /^next\/(navigation::(use\w+|unstable_rethrow)|router::(use|with)Router|link::useLinkStatus|headers::.*(?<!\.(set|delete|append)))$|^draftMode$/;

hideCalls(READERS);
requireTestPackage();
expectUncaught(readRedirect);

/** A portable story can have these annotations twice, with the project's loaders between. */
const loaded = new WeakSet<object>();

const NO_PROPS = {};

const withNext: DecoratorFunction = (story, context) => {
  const Story = story as () => ReactNode;
  return (
    <HeadProvider>
      <RouterProvider context={context}>
        <ImageContext.Provider value={readNextParameters(context).image ?? NO_PROPS}>
          <Story />
        </ImageContext.Provider>
      </RouterProvider>
    </HeadProvider>
  );
};

function onCaughtError(error: unknown): void {
  if (!isSignal(error)) console.error(error);
}

/** Gives each story what a page of Next.js has. */
const annotations: PreviewAnnotations = {
  decorators: [withNext],
  loaders(context) {
    if (loaded.has(context)) return;
    loaded.add(context);
    createRouters(context);
    quietConsole(rendersAsync(context.parameters));
    // The reset of spies takes this away, and the next file that caches a function would get nothing.
    if (!unstable_cache.getMockImplementation()) unstable_cache.mockImplementation((work) => work);
  },
  parameters: {
    docs: { source: { excludeDecorators: true } },
    react: { rootOptions: { onCaughtError } },
  },
};

export default annotations;
