import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Project } from '../../../../server/project/read-project.ts';
import { findPackage, type InstalledPackage } from '../../../../server/system/packages.ts';

export const RUNTIME_SCRIPT = 'globals-runtime.js';

/** The modules that Storybook ships built for addons: its React, components, theming and icons. */
export interface StorybookRuntime {
  /** The folder of `RUNTIME_SCRIPT`. */
  dir: string;
  version: string;
  major: number;
}

/** Where the script is, by the packages that lead to it: in Storybook 9 and later, 8.2, and 8.0. */
const PLACES = [
  { packages: [], dir: 'dist/manager' },
  { packages: ['@storybook/core'], dir: 'dist/manager' },
  { packages: ['@storybook/cli', '@storybook/core-server', '@storybook/manager'], dir: 'dist' },
];

function findIn(storybook: InstalledPackage | undefined): StorybookRuntime | undefined {
  if (!storybook) return undefined;
  const dir = PLACES.map(({ packages, dir }) => {
    const owner = packages.reduce<string | undefined>(
      (from, name) => findPackage(from, name)?.dir,
      storybook.dir,
    );
    return owner && `${owner}/${dir}`;
  }).find((each) => each && existsSync(`${each}/${RUNTIME_SCRIPT}`));
  return dir ? { dir, version: storybook.version, major: storybook.major } : undefined;
}

/** The project's own, or the one that a package manager has put beside an addon as its peer. */
export const findRuntime = ({ storybook, managerEntries }: Project): StorybookRuntime | undefined =>
  findIn(storybook) ??
  managerEntries.map(({ file }) => findIn(findPackage(dirname(file), 'storybook'))).find(Boolean);

/** The modules that the page has for addons even without Storybook, and the global of each. */
const OWN_GLOBALS = new Map([
  ['react', '__REACT__'],
  ['react/jsx-runtime', '__REACT_JSX_RUNTIME__'],
  ['react/jsx-dev-runtime', '__REACT_JSX_DEV_RUNTIME__'],
  ['react-dom', '__REACT_DOM__'],
  ['react-dom/client', '__REACT_DOM_CLIENT__'],
  ['previewkit/manager-api', '__STORYBOOK_API__'],
  ['storybook/manager-api', '__STORYBOOK_API__'],
  // Its names until Storybook 7.
  ['storybook/api', '__STORYBOOK_API__'],
  ['storybook/addons', '__STORYBOOK_API__'],
]);

const STORYBOOK_GLOBALS = new Map([
  ['storybook/channels', '__STORYBOOK_CHANNELS__'],
  ['storybook/client-logger', '__STORYBOOK_CLIENT_LOGGER__'],
  ['storybook/components', '__STORYBOOK_COMPONENTS__'],
  ['storybook/core-errors', '__STORYBOOK_CORE_EVENTS__'],
  ['storybook/core-events', '__STORYBOOK_CORE_EVENTS__'],
  ['storybook/core-events/manager-errors', '__STORYBOOK_CORE_EVENTS_MANAGER_ERRORS__'],
  ['storybook/icons', '__STORYBOOK_ICONS__'],
  ['storybook/manager-errors', '__STORYBOOK_CORE_EVENTS_MANAGER_ERRORS__'],
  ['storybook/router', '__STORYBOOK_ROUTER__'],
  ['storybook/theming', '__STORYBOOK_THEMING__'],
  ['storybook/theming/create', '__STORYBOOK_THEMING_CREATE__'],
  ['storybook/theming/emotion', '__STORYBOOK_THEMING__'],
  ['storybook/types', '__STORYBOOK_TYPES__'],
]);

/** Each module has had up to four names: `@storybook/x`, `@storybook/core/x`, and two of `storybook`. */
const toOneName = (id: string) => id.replace(/^@?storybook\/(core\/|internal\/)?/, 'storybook/');

/** The global that stands for an import in an addon, if the page has that module. */
export function findGlobal(id: string, runtime: StorybookRuntime | undefined): string | undefined {
  const name = toOneName(id);
  if (!runtime || OWN_GLOBALS.has(name)) return OWN_GLOBALS.get(name);
  const { major } = runtime;
  if (name === 'storybook/test' && (major === 9 || major === 10)) return '__STORYBOOK_TEST__';
  if (name === 'react-aria/FocusScope' && major >= 11) return '__REACT_ARIA_FOCUS_SCOPE__';
  return STORYBOOK_GLOBALS.get(name);
}
