import type { Project } from '../project/read-project.ts';
import { findPackage } from '../system/packages.ts';

/** The name of Storybook's theming module in this project. Its components need its provider. */
export function findTheming({ storybook, viteRoot }: Project): string | undefined {
  const entry = ['./theming', './internal/theming'].find((each) => storybook?.exports?.[each]);
  if (entry) return `storybook${entry.slice(1)}`;
  return findPackage(viteRoot, '@storybook/theming') && '@storybook/theming';
}
