import { findPackage } from '../../server/system/packages.ts';
import { readNearestManifest } from '../../server/system/read-manifest.ts';
import { FRAMEWORKS, type FrameworkEntry, REACT } from './frameworks.ts';

/** A framework that we do not run, by its name for people. */
export interface OtherFramework {
  title: string;
}

const OTHERS = [
  { title: 'Angular', names: /angular/, knownBy: '@angular/core' },
  { title: 'Ember', names: /\bember\b/, knownBy: 'ember-source' },
  { title: 'Solid', names: /\bsolid/, knownBy: 'solid-js' },
  { title: 'Qwik', names: /qwik/, knownBy: '@builder.io/qwik' },
  { title: 'Marko', names: /marko/, knownBy: 'marko' },
  { title: 'Stencil', names: /stencil/, knownBy: '@stencil/core' },
  { title: 'Astro', names: /\bastro\b/, knownBy: 'astro' },
  { title: 'Nuxt', names: /nuxt/ },
  { title: 'Vue 2', names: /^@storybook\/vue(-vite|-webpack5)?$/ },
  { title: 'a server that renders HTML', names: /^@storybook\/server/ },
];

/** What a package runs on comes before what it is developed with, such as a React for its docs. */
function listDependencies(dir: string): object[] {
  const { dependencies, peerDependencies, devDependencies } = readNearestManifest(dir);
  return [{ ...dependencies, ...peerDependencies }, { ...devDependencies }];
}

/**
 * The framework that `main.*` names, or else the one that the packages suggest, if they do.
 * @param dir The folder of the package that has the stories.
 */
export function chooseFramework(
  name: string | undefined,
  dir: string,
): FrameworkEntry | OtherFramework | undefined {
  const all = [...FRAMEWORKS, ...OTHERS];
  const named = name && all.find(({ names }) => names.test(name));
  if (named) return named;
  const groups = listDependencies(dir);
  const findIn = (listed: object, among: typeof all) =>
    among.find(({ knownBy }) => knownBy && knownBy in listed);
  // Ours first, since an app on Astro, say, may have stories for its React components.
  const [known] = [FRAMEWORKS, OTHERS].flatMap((among) =>
    groups.flatMap((listed) => findIn(listed, among) ?? []),
  );
  // A team's own package often wraps Storybook's for React.
  const isReact = known ? known === REACT : !!findPackage(dir, 'react');
  return name && !isReact ? { title: name } : known;
}
