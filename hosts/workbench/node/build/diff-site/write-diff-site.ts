import { existsSync } from 'node:fs';
import { cp, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { recordPlugin } from '../../../../../features/diff/site/record/record-plugin.ts';
import type { SiteRequest } from '../../../../../features/diff/site/site-request.ts';
import { loadProject } from '../../../../../frameworks/node/load-project.ts';
import { Indexer } from '../../../../../server/indexer/indexer.ts';
import type { Project } from '../../../../../server/project/read-project.ts';
import { trimForTests } from '../../../../../server/project/test-build.ts';
import { toPosix } from '../../../../../server/system/paths.ts';
import { INDEX_FILE, STATUS_FILE } from '../../../../../stories/protocol/catalog.ts';
import { bundle } from '../bundle.ts';
import { externalsPlugin } from '../externals-plugin.ts';
import { warningsPlugin } from '../warnings-plugin.ts';
import { WritePolicy } from '../write-policy.ts';
import { guardProject } from './guard-project.ts';
import { readLikeSite } from './read-like-site.ts';
import { remapPlugin } from './remap-plugin.ts';
import { propTypesUsePlugin, usesPropTypes } from './uses-prop-types.ts';

/** The project without all that only the manager or a docs page needs. */
const trimToStories = (project: Project): Project => ({
  ...trimForTests(project, { disableMDXEntries: true, disableAutoDocs: true }),
  docs: { ...project.docs, docsMode: false },
  isPreviewOnly: true,
  managerFile: undefined,
  managerEntries: [],
  refs: [],
});

const withoutPropTypes = (project: Project): Project => ({
  ...project,
  framework: { ...project.framework, propTypes: undefined },
});

/** Copies the static files before the bundle is written, which wins where both have a file. */
function staticFilesPlugin({ staticDirs }: Project, outDir: string, isWanted: () => boolean) {
  let publicDir = '';
  return {
    name: 'previewkit:static-files',
    configResolved(config) {
      publicDir = config.publicDir;
    },
    async generateBundle() {
      if (!isWanted()) throw new Error('This attempt is not to be written.');
      const publicDirs = existsSync(publicDir) ? [{ from: publicDir, to: '/' }] : [];
      for (const { from, to } of [...publicDirs, ...staticDirs])
        await cp(from, join(outDir, to), { recursive: true, dereference: true });
    },
  } satisfies Plugin;
}

/** Builds one side of a comparison. The process is to end afterwards. */
export async function writeDiffSite(request: SiteRequest): Promise<void> {
  const { cwd, configDir, outDir, likeSite, remap } = request;
  await mkdir(outDir, { recursive: true });
  const policy = new WritePolicy(cwd, toPosix(outDir));
  policy.allowPublishing();
  const rewritten = guardProject(cwd, policy);
  const like = likeSite ? readLikeSite(likeSite) : undefined;

  const whole = await loadProject(cwd, configDir, 'build');
  const project = { ...trimToStories(whole), keepsNames: like?.keepsNames };
  policy.read(project);
  const indexer = new Indexer(project);
  const { index, status } = await indexer.refresh();

  const mayHavePropTypes = like?.hasPropTypes ?? true;
  let needsPropTypes = mayHavePropTypes && usesPropTypes(project, indexer);
  const build = (hasPropTypes: boolean) =>
    bundle(hasPropTypes ? project : withoutPropTypes(project), indexer, {
      build: { outDir, sourcemap: false, ...(!like && { minify: false, cssMinify: false }) },
      createPlugins: () => [
        policy.createPlugin(),
        rewritten,
        warningsPlugin(),
        ...(remap ? [remapPlugin(remap)] : []),
        propTypesUsePlugin(() => {
          needsPropTypes = mayHavePropTypes;
        }),
        // A minifier would move the markers, and the other side has no record to compare with.
        ...(like ? [] : [recordPlugin(project, indexer.latest, outDir)]),
        externalsPlugin(project, () => {}),
        staticFilesPlugin(project, outDir, () => hasPropTypes === needsPropTypes),
      ],
      onRetry() {},
    });
  const guess = needsPropTypes;
  const found = await build(guess).catch((error) => {
    if (guess === needsPropTypes) throw error;
    return build(true);
  });
  const problems = [...status.problems, ...found];
  await writeFile(join(outDir, INDEX_FILE), JSON.stringify(index));
  await writeFile(join(outDir, STATUS_FILE), JSON.stringify({ ...status, problems }));
}
