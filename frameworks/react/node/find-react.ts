import { readField } from '../../../addons/api/read-field.ts';
import { describeUntried } from '../../../server/project/check-versions.ts';
import type {
  FindFramework,
  FrameworkClues,
  PropTypes,
} from '../../../server/project/framework.ts';
import { getBuiltFile } from '../../../server/system/own-package.ts';
import { describeInstall, findPackage, readDependencies } from '../../../server/system/packages.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { REACT_NAMES } from './module-names.ts';

const REACT_MAJORS = { oldest: 18, newest: 19 };
const OLDEST_TYPESCRIPT = 5;

/** Stops unless the project has a React that both pages can be drawn with. */
async function checkReact(root: string): Promise<void> {
  for (const name of ['react', 'react-dom']) {
    const found = findPackage(root, name);
    // React's experimental builds are all numbered 0.0.0.
    if (found && (found.major >= REACT_MAJORS.oldest || found.version.startsWith('0.0.0')))
      continue;
    const fault = found ? `this project has ${name} ${found.version}` : `${name} is not installed`;
    const { oldest, newest } = REACT_MAJORS;
    const major = found ? oldest : newest;
    const types = Object.keys(readDependencies(root)).filter((each) =>
      /^@types\/react(-dom)?$/.test(each),
    );
    const packages = ['react', 'react-dom', ...types].map((each) => `${each}@${major}`).join(' ');
    // An app's own React must stay among the packages that it runs on.
    const remedy = await describeInstall(root, packages, { isForDevelopment: !found });
    throw new UserError(
      `the workbench needs React ${oldest} or ${newest}, but ${fault}. ${found ? 'Upgrade' : 'Install'} it with: ${remedy}`,
    );
  }
}

/** As in Storybook 11, TypeScript computes the props unless the project asks for something else. */
export const computesTypes = ({ typescript, main, viteRoot }: FrameworkClues): boolean =>
  typescript.reactDocgen === undefined &&
  readField(main.features, 'docgenServer') !== false &&
  (findPackage(viteRoot, 'typescript')?.major ?? 0) >= OLDEST_TYPESCRIPT;

export function findPropTypes(clues: FrameworkClues): PropTypes | undefined {
  const { reactDocgen } = clues.typescript;
  if (reactDocgen === false) return undefined;
  return {
    isSlow: reactDocgen === 'react-docgen-typescript',
    async createReader(host) {
      const { ComponentReader } = await import('./docgen/component-reader.ts');
      const { takeThread } = await import('./docgen/spare-thread.ts');
      const { ReaderThread } = await import('../../../server/docgen/reader-thread.ts');
      const reader = new ComponentReader(clues, host, {
        syntax: takeThread(),
        types: new ReaderThread(getBuiltFile('frameworks/react/node/docgen/types-worker')),
      });
      if (!computesTypes(clues)) return reader;
      const { ComputingReader } = await import(
        '../../../server/docgen/computed/computing-reader.ts'
      );
      const { createComputation } = await import('./docgen/computed/create-computation.ts');
      const worker = getBuiltFile('frameworks/react/node/docgen/computed/worker');
      return new ComputingReader(
        clues.root,
        host,
        reader,
        new ReaderThread(worker),
        createComputation(clues),
      );
    },
  };
}

export const findReact: FindFramework = async (clues) => {
  await checkReact(clues.viteRoot);
  return {
    name: 'react',
    ...REACT_NAMES,
    singletons: ['react', 'react-dom'],
    alwaysBundled: [
      ...['react', 'react/jsx-runtime', 'react/jsx-dev-runtime'],
      ...['react-dom', 'react-dom/client'],
    ],
    annotationFiles: [],
    createPlugins: () => [],
    leftOutPlugins: [],
    propTypes: findPropTypes(clues),
    notices: describeUntried('React', findPackage(clues.viteRoot, 'react')?.version, REACT_MAJORS),
  };
};
