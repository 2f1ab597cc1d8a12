import { VITE_MAJORS, type Vite } from '../system/load-vite.ts';
import { findPackage } from '../system/packages.ts';

const STORYBOOK_MAJORS = { oldest: 8, newest: 11 };

/** A sentence for a version that was never tried. */
export function describeUntried(
  name: string,
  version: string | undefined,
  { oldest, newest }: { oldest: number; newest: number },
): string[] {
  const major = Number.parseInt(version ?? '', 10);
  if (!major || (major >= oldest && major <= newest)) return [];
  const remedy = major > newest ? 'update previewkit' : `upgrade ${name}`;
  return [
    `this project has ${name} ${version}, and the workbench is made for ${oldest} to ${newest}. If stories do not run, ${remedy}.`,
  ];
}

export const checkVersions = (root: string, vite: Vite): string[] => [
  ...describeUntried('Vite', vite.version, VITE_MAJORS),
  ...describeUntried('Storybook', findPackage(root, 'storybook')?.version, STORYBOOK_MAJORS),
];
