import type { ComponentType, ReactNode } from 'react';
import type { Manager } from '../../../../addons/api/manager/manager.ts';
import type { ThemeVars } from '../../../../addons/api/theme-vars.ts';
import type { Navigation } from '../navigation.ts';

/** The parts of `storybook/theming` that give its components a theme. */
export interface Theming {
  ThemeProvider: ComponentType<{ theme: object; children?: ReactNode }>;
  convert(vars: ThemeVars): object;
  themes: Record<'light' | 'dark', ThemeVars>;
}

/** The part of Storybook's router that its links and hooks need around them. */
export interface Router {
  BaseLocationProvider?: ComponentType<{
    location: object;
    navigator: object;
    children?: ReactNode;
  }>;
}

/**
 * What the workbench gives a copy of `storybook/manager-api`. A page has up to two: one for the
 * addons, on Storybook's React, and one for `manager.*`, on the project's.
 */
export interface SideOptions {
  manager: Manager;
  navigation: Navigation;
  /** Storybook's modules on the same React, if the project has them. */
  theming?: Theming;
  router?: Router;
  storybookVersion?: string;
  onFailure(addonId: string, error: unknown): void;
}

/** What the workbench needs of that copy. */
export interface Side {
  startSide(options: SideOptions): void;
}
