import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { createOutsideProject } from '../../support/outside-project.mjs';
import manifest from '../package.json' with { type: 'json' };

const withVersions = (...names) => names.map((name) => `${name}@${manifest.devDependencies[name]}`);
const REACT = withVersions('react', 'react-dom');

/** What each tool needs to show React stories with docs, in an empty project. Ladle brings its Vite. */
const PACKAGES = {
  ours: [...REACT, ...withVersions('vite')],
  storybook: [
    ...REACT,
    ...withVersions('vite', 'storybook', '@storybook/react-vite', '@storybook/addon-docs'),
  ],
  ladle: [...REACT, ...withVersions('@ladle/react')],
};

async function install(tool) {
  const project = createOutsideProject();
  try {
    project.write('package.json', '{}');
    if (tool === 'ours') await project.installPacked(undefined, ...PACKAGES.ours);
    else await project.exec('npm', ['install', '--ignore-scripts', ...PACKAGES[tool]]);
    const cwd = join(project.dir, 'node_modules');
    const files = globSync('**', { cwd, dot: true, absolute: true, ignore: '**/.bin/**' });
    const { packages } = JSON.parse(readFileSync(join(cwd, '.package-lock.json'), 'utf8'));
    return {
      MB: files.reduce((sum, file) => sum + statSync(file).size, 0) / 1e6,
      packages: Object.keys(packages).length,
    };
  } finally {
    await project.remove();
  }
}

export default async function installed(bench) {
  const results = {};
  const measure = (tool, unit) => async () => {
    bench.buildPackage();
    results[tool] ??= await install(tool);
    return results[tool][unit];
  };
  for (const [peer, name] of [
    ['storybook', 'Storybook'],
    ['ladle', 'Ladle'],
  ]) {
    for (const [unit, what] of [
      ['MB', 'size'],
      ['packages', 'packages'],
    ]) {
      await bench.compare({
        work: `Installed ${what}, beside ${name}`,
        unit,
        target: 1,
        [peer]: measure(peer, unit),
        ours: measure('ours', unit),
      });
    }
  }
}
