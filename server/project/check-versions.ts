import { VITE_MAJORS, type Vite } from '../system/load-vite.ts';
import { describeInstall, findPackage, readDependencies } from '../system/packages.ts';
import { UserError } from '../system/user-error.ts';

const REACT_MAJORS = { oldest: 18, newest: 19 };
const STORYBOOK_MAJORS = { oldest: 8, newest: 11 };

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

/** Stops at a version that cannot run, and returns a sentence for each that was never tried. */
export async function checkVersions(root: string, vite: Vite): Promise<string[]> {
  await checkReact(root);
  const used = [
    { name: 'Vite', version: vite.version, ...VITE_MAJORS },
    { name: 'React', version: findPackage(root, 'react')?.version, ...REACT_MAJORS },
    { name: 'Storybook', version: findPackage(root, 'storybook')?.version, ...STORYBOOK_MAJORS },
  ];
  return used.flatMap(({ name, version, oldest, newest }) => {
    const major = Number.parseInt(version ?? '', 10);
    if (!major || (major >= oldest && major <= newest)) return [];
    const remedy = major > newest ? 'update previewkit' : `upgrade ${name}`;
    return `this project has ${name} ${version}, and the workbench is made for ${oldest} to ${newest}. If stories do not run, ${remedy}.`;
  });
}
