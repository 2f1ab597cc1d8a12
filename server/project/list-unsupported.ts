import type { Framework } from './framework.ts';
import { getFrameworkName, type MainConfig, usesOtherBundler } from './main-config.ts';

function describeFramework(main: MainConfig, framework: Framework): string | undefined {
  const name = getFrameworkName(main);
  if (usesOtherBundler(main)) {
    const loader = name?.endsWith('/nextjs') ? "a loader other than SVGR's" : 'a loader';
    return `this project is set up for ${name}, and its stories run on Vite here. Aliases apply, but ${loader} needs a Vite plugin in its place.`;
  }
  return name && framework.name === 'react' && !/react|next|tanstack/.test(name)
    ? `the framework ${name} is not known. Stories run as plain React, on Vite.`
    : undefined;
}

/** One sentence for each kind of thing in the config folder that the workbench passes over. */
export function listUnsupported(
  main: MainConfig,
  framework: Framework,
  addons: string[],
): string[] {
  return [
    addons.length > 0 &&
      `the panels, tools and pages of these addons need Storybook's own manager, and are left out: ${addons.join(', ')}.`,
    describeFramework(main, framework),
  ].filter((notice) => typeof notice === 'string');
}
