import { findPackage } from '../system/packages.ts';
import { type AddonOptions, type MainConfig, toPackageName } from './main-config.ts';
import type { Presets } from './presets.ts';

export const DOCS_ADDON = '@storybook/addon-docs';
export const ESSENTIALS_ADDON = '@storybook/addon-essentials';

/** The tools that `features` turns off here as it does in Storybook. */
const OWN_FEATURES = ['actions', 'highlight', 'measure'];

/** Storybook 8 turns these off in the options of its bundle of addons. */
const ESSENTIALS = [...OWN_FEATURES, 'backgrounds', 'controls', 'outline', 'viewport'];

/** The options of that bundle. A project turns an addon off there also to list it by itself. */
export const readEssentials = ({ addonOptions, packages }: Presets): AddonOptions =>
  Object.fromEntries(
    Object.entries(addonOptions.get(ESSENTIALS_ADDON) ?? {}).filter(
      ([name]) => !packages.has(`@storybook/addon-${name}`),
    ),
  );

/** `features` of `main.*`, and a flag for each built-in addon that other settings turn on or off. */
export async function readFeatures(
  main: MainConfig,
  presets: Presets,
  viteRoot: string,
): Promise<Record<string, unknown>> {
  const features = Object.entries(await presets.apply('features', {}));
  // With our Storybook addon, `false` only tells Storybook's own tool to make way for ours.
  const makesWay =
    Array.isArray(main.addons) &&
    main.addons.some((addon) => toPackageName(addon).startsWith('previewkit'));
  const essentials = readEssentials(presets);
  const turnedOff = ESSENTIALS.filter((name) => essentials[name] === false);
  const given = Object.fromEntries(
    features.filter(([name]) => !makesWay || !OWN_FEATURES.includes(name)),
  );
  const a11y = given.a11y ?? presets.packages.has('@storybook/addon-a11y');
  return {
    ...Object.fromEntries(turnedOff.map((name) => [name, false])),
    a11y,
    vision: a11y,
    // Before Storybook 11, a story has that panel only if its parameters ask.
    codePanel:
      presets.packages.has(DOCS_ADDON) && (findPackage(viteRoot, 'storybook')?.major ?? 11) >= 11,
    // Storybook's name for the Play panel.
    ...(given.interactions === false && { play: false }),
    ...given,
  };
}
