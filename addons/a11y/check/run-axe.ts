import type { AxeResults, ContextObject, RunOptions, Spec } from 'axe-core';
import { getSharedState } from '../../api/shared-state.ts';
import { findRoots } from '../../overlay/find-roots.ts';
import { OWN_UI } from '../../overlay/is-own-ui.ts';
import type { A11ySettings } from '../types.ts';
import { assertSettings } from './assert-settings.ts';

export interface AxeOptions {
  /** Whether this is a page, which needs a title, a language and landmarks. @default false */
  wholePage?: boolean;
  /** Gives up, unless axe has started, since nothing can stop it then. @default none */
  signal?: AbortSignal;
}

/** A story is seldom inside a landmark, so Storybook turns this off too. */
const OFF_FOR_A_STORY = [{ id: 'region', enabled: false }];

/** @internal */
declare module '../../api/shared-state.ts' {
  interface SharedStates {
    'axe-queue': { last: Promise<void> };
  }
}

const getQueue = () => getSharedState('axe-queue', () => ({ last: Promise.resolve() }));

function getContext({ context, element }: A11ySettings, wholePage: boolean): ContextObject {
  const isPair = ['include', 'exclude'].some((key) => Object.hasOwn(Object(context), key));
  const { include, exclude } = (isPair ? context : { include: context }) as Partial<ContextObject>;
  const everything = wholePage ? document : document.body;
  const excluded = exclude instanceof NodeList ? [...exclude] : [exclude ?? []].flat();
  return {
    include: include || (element && document.querySelector(element)) || everything,
    exclude: [`[${OWN_UI}]`, ...excluded],
  } as ContextObject;
}

/** `runOnly` turns on every rule that it names, also one that the config has turned off. */
function keepRulesOff(options: RunOptions, { rules = [] }: Spec): RunOptions {
  if (!options.runOnly) return options;
  const switches = new Map(
    rules.filter(({ enabled }) => enabled !== undefined).map(({ id, enabled }) => [id, enabled]),
  );
  const off = [...switches]
    .filter(([, enabled]) => !enabled)
    .map(([id]) => [id, { enabled: false }]);
  return { ...options, rules: { ...Object.fromEntries(off), ...options.rules } };
}

async function runNow(settings: A11ySettings, { wholePage = false, signal }: AxeOptions) {
  assertSettings(settings);
  // In a built workbench, the default export is a promise.
  const axe = await (await import('axe-core')).default;
  signal?.throwIfAborted();
  const ownRules = settings.config?.rules ?? [];
  if (!Array.isArray(ownRules))
    throw new TypeError('`config.rules` must be an array, such as [{ id, enabled }].');
  const config = {
    ...settings.config,
    rules: [...(wholePage ? [] : OFF_FOR_A_STORY), ...ownRules],
  };
  axe.reset();
  axe.configure(config);
  const results = await axe.run(getContext(settings, wholePage), {
    // A highlight looks for a selector in every root, so there it needs each element's whole path.
    ancestry: findRoots().length > 1,
    ...keepRulesOff(settings.options ?? {}, config),
    reporter: 'v1',
  });
  const { violations, incomplete, passes, inapplicable } = results;
  if (settings.options?.runOnly && ![violations, incomplete, passes, inapplicable].flat().length)
    throw new Error(
      `No rule matches \`options.runOnly\`: ${JSON.stringify(settings.options.runOnly)}`,
    );
  return results;
}

/**
 * Runs axe-core on this document as `parameters.a11y` says, without previewkit's own UI. It needs
 * no channel and no panel. axe has one config and one run at a time, so calls wait their turn.
 */
export function runAxe(settings: A11ySettings = {}, options: AxeOptions = {}): Promise<AxeResults> {
  const queue = getQueue();
  const run = queue.last.then(() => runNow(settings, options));
  queue.last = run.then(
    () => {},
    () => {},
  );
  return run;
}
