import { findNeeds, findYarnPins } from '../../server/project/find-vitest.ts';
import type { Project } from '../../server/project/read-project.ts';
import { runsOnReact } from '../../server/project/runs-on-react.ts';
import { findFiles } from '../../server/project/story-sources.ts';
import { COMPONENT_FILE, SCRIPT } from '../../server/system/find-script.ts';
import { describeInstall, findPackage } from '../../server/system/packages.ts';
import { listMissingScripts } from './add-scripts.ts';
import { findIgnoreFile } from './ignore-site.ts';
import type { Install } from './install-packages.ts';
import { planPlainFiles } from './plain/plan-plain-files.ts';
import type { Plan } from './plan.ts';
import { planReactFiles } from './plan-react-files.ts';

async function planInstall(dir: string, more: string[] = []): Promise<Install | undefined> {
  const { packages: forTests, upgrade } = findNeeds(dir);
  const packages = [...more, ...forTests];
  if (!packages.length) return undefined;
  const command = await describeInstall(dir, packages.join(' '));
  return { command, packages, upgrade, pins: await findYarnPins(dir, packages) };
}

export async function createPlan(project: Project, manifest: string): Promise<Plan> {
  const { root, viteRoot, framework } = project;
  const storyFiles = [...(await findFiles(project.sources)).keys()].filter(
    (path) => SCRIPT.test(path) || COMPONENT_FILE.test(path),
  );
  const planFiles = runsOnReact(framework) ? planReactFiles : planPlainFiles;
  const plan = await planFiles(project, storyFiles);
  if (!findPackage(viteRoot, 'previewkit'))
    plan.notes.push(
      'previewkit is not installed in this package. Its scripts need that, or a global one.',
    );
  const scripts = listMissingScripts(manifest);
  return {
    ...plan,
    scripts,
    // With the scripts alone, so that a line which was deleted stays away.
    ignoreFile: scripts.length ? findIgnoreFile(root) : undefined,
    install: await planInstall(viteRoot, plan.packages),
  };
}
