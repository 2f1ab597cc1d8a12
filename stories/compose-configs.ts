import { getFeature } from '../addons/api/get-feature.ts';
import { toArray } from '../addons/api/to-array.ts';
import type { Globals } from '../channel/events.ts';
import type { PreviewAnnotations, StepRunner } from './annotations.ts';
import { combineAnnotations } from './combine-annotations.ts';

/** What a preview module declares, as its default export or as named ones. */
interface PreviewConfig extends PreviewAnnotations {
  globals?: Globals;
  addons?: unknown;
}

/** The annotations of a preview module. One in its default export wins over a named export. */
export function readConfig(config: { default?: object }): PreviewConfig {
  const { default: main, ...named } = config;
  const defaults = Object.entries(main ?? {}).filter(([, value]) => value != null);
  // `globals` is the earlier name of `initialGlobals`.
  const { globals, ...own }: PreviewConfig = { ...named, ...Object.fromEntries(defaults) };
  return globals ? { ...own, initialGlobals: { ...globals, ...own.initialGlobals } } : own;
}

/** Storybook 8 has this step under an earlier name. */
export const listAfterEach = (
  annotations: Pick<PreviewAnnotations, 'afterEach'> & {
    experimental_afterEach?: PreviewAnnotations['afterEach'];
  },
) => [...toArray(annotations.afterEach), ...toArray(annotations.experimental_afterEach)];

/** Joins step runners into one. The first is the outermost. */
export const composeStepRunners =
  (runners: readonly StepRunner[]): StepRunner =>
  (label, play, context) => {
    const runFrom = async (index: number): Promise<unknown> => {
      const runner = runners[index];
      return runner ? runner(label, () => runFrom(index + 1), context) : play(context);
    };
    return runFrom(0);
  };

/** Joins the annotations of several files, such as each addon's preview and then the project's. */
export function composeConfigs(configs: readonly object[]) {
  const parts: PreviewAnnotations[] = configs.map(readConfig);
  const findLast = <Key extends keyof PreviewAnnotations>(key: Key) =>
    parts.findLast((part) => part[key])?.[key];
  const innermostFirst = getFeature('legacyDecoratorFileOrder') ? parts : parts.toReversed();
  const enhancers = parts.flatMap((part) => toArray(part.argTypesEnhancers));
  return {
    ...combineAnnotations(parts),
    // Between files, unlike between a meta and its story, an arg's description is replaced whole.
    argTypes: Object.assign({}, ...parts.map((part) => part.argTypes)),
    decorators: innermostFirst.flatMap((part) => toArray(part.decorators)),
    afterEach: parts.flatMap(listAfterEach),
    argTypesEnhancers: enhancers.toSorted(
      (a, b) => Number(!!a.secondPass) - Number(!!b.secondPass),
    ),
    runStep: composeStepRunners(parts.flatMap((part) => part.runStep ?? [])),
    applyDecorators: findLast('applyDecorators'),
    renderToCanvas: findLast('renderToCanvas'),
    mount: findLast('mount'),
    async beforeAll() {
      const cleanups: unknown[] = [];
      for (const beforeAll of parts.flatMap((part) => toArray(part.beforeAll)))
        cleanups.unshift(await beforeAll());
      return async () => {
        for (const cleanup of cleanups) if (typeof cleanup === 'function') await cleanup();
      };
    },
  } satisfies PreviewAnnotations;
}
