import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { detect } from 'package-manager-detector/detect';
import { globSync } from 'tinyglobby';
import { FRAMEWORKS } from '../../frameworks/node/frameworks.ts';
import { findUp } from '../../server/system/paths.ts';
import { readManifest } from '../../server/system/read-manifest.ts';
import { UserError } from '../../server/system/user-error.ts';

export interface Workspace {
  /** The path of package.json. */
  manifest: string;
  packageManager: string;
  monorepoTool?: string;
}

const MONOREPO_FILES = {
  'turbo.json': 'Turborepo',
  'nx.json': 'Nx',
  'lerna.json': 'Lerna',
  'pnpm-workspace.yaml': 'pnpm workspaces',
};

function hasFramework(file: string): boolean {
  const { dependencies, devDependencies, peerDependencies } = readManifest(file);
  const listed = { ...dependencies, ...devDependencies, ...peerDependencies };
  return FRAMEWORKS.some(({ knownBy }) => knownBy && knownBy in listed);
}

function findMonorepoTool(dir: string): string | undefined {
  const [, tool] = Object.entries(MONOREPO_FILES).find(([file]) => findUp(dir, file)) ?? [];
  const above = dirname(dir) === dir ? undefined : findUp(dirname(dir), 'package.json');
  return tool ?? (above && readManifest(above).workspaces ? 'workspaces' : undefined);
}

/** The package in `dir`. Where that lists no framework, the error names those below it. */
export async function readWorkspace(dir: string): Promise<Workspace> {
  const manifest = `${dir}/package.json`;
  if (!existsSync(manifest) || !hasFramework(manifest)) {
    const below = globSync('*/**/package.json', { cwd: dir, deep: 3, ignore: '**/node_modules/**' })
      .filter((file) => hasFramework(`${dir}/${file}`))
      .map(dirname)
      .sort();
    if (below.length)
      throw new UserError(
        `this folder holds several packages. Run the command in one of them: ${below.join(', ')}`,
      );
    if (!existsSync(manifest))
      throw new UserError("this folder has no package.json. Run the command in your app's folder.");
  }
  const { name: packageManager = 'npm' } = (await detect({ cwd: dir })) ?? {};
  return { manifest, packageManager, monorepoTool: findMonorepoTool(dir) };
}
