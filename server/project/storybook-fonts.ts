import { existsSync } from 'node:fs';
import { findPackage, type InstalledPackage } from '../system/packages.ts';
import type { StaticDir } from './static-dirs.ts';

/** One face of a font, as a file that the site serves. */
export interface Font extends StaticDir {
  family: string;
  descriptors: { weight: string; style: string };
}

const FACES = {
  regular: { weight: '400', style: 'normal' },
  italic: { weight: '400', style: 'italic' },
  bold: { weight: '700', style: 'normal' },
  'bold-italic': { weight: '700', style: 'italic' },
};

/** The font that Storybook's page offers to stories, from the project's own copy of Storybook. */
export function findStorybookFonts(storybook: InstalledPackage | undefined): Font[] {
  const dir = (findPackage(storybook?.dir, '@storybook/core') ?? storybook)?.dir;
  if (!dir) return [];
  return Object.entries(FACES)
    .map(([face, descriptors]) => ({
      from: `${dir}/assets/browser/nunito-sans-${face}.woff2`,
      to: `/assets/nunito-sans-${face}.woff2`,
      family: 'Nunito Sans',
      descriptors,
    }))
    .filter(({ from }) => existsSync(from));
}
