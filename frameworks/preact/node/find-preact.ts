import type { FindFramework } from '../../../server/project/framework.ts';
import { requirePackage } from '../../../server/project/require-package.ts';
import { findPropTypes } from '../../react/node/find-react.ts';
import { jsxPlugin } from './jsx-plugin.ts';
import { PREACT_NAMES } from './module-names.ts';

const PREACT_MAJORS = { oldest: 10, newest: 11 };

export const findPreact: FindFramework = async (clues) => {
  const { notices } = await requirePackage(clues.viteRoot, 'preact', PREACT_MAJORS, 'Preact');
  return {
    name: 'preact',
    ...PREACT_NAMES,
    singletons: ['preact'],
    alwaysBundled: ['preact', 'preact/hooks', 'preact/jsx-runtime', 'preact/jsx-dev-runtime'],
    annotationFiles: [],
    createPlugins: () => [jsxPlugin(clues.vite)],
    leftOutPlugins: [],
    // A component is written as in React, so the same readers find its props.
    propTypes: findPropTypes(clues),
    usedPackages: ['preact'],
    notices,
  };
};
