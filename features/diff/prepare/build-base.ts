import { existsSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { hashText } from '../../../server/system/hash-text.ts';
import { getDistDir } from '../../../server/system/own-package.ts';
import { isInside, toPosix, toRealPath } from '../../../server/system/paths.ts';
import { readJson } from '../../../server/system/read-manifest.ts';
import { removeFolder } from '../../../server/system/run-folder.ts';
import { UserError } from '../../../server/system/user-error.ts';
import {
  INDEX_FILE,
  type IndexStatus,
  STATUS_FILE,
  type StoryIndex,
} from '../../../stories/protocol/catalog.ts';
import { listSome } from '../../../stories/protocol/format-problem.ts';
import { checkOut, type LargeFile } from '../git/check-out.ts';
import { buildSite } from '../site/build-site.ts';
import { readInputs } from '../site/read-inputs.ts';
import { describeSetting } from './describe-setting.ts';
import { listFiles, stampFiles } from './file-set.ts';
import { copyBorrowed } from './ignored-files.ts';
import { installBase } from './install-base.ts';
import { isInWorkingTree, linkPackages, type Remap } from './link-packages.ts';
import { type Facts, listMissed, type Plan, planBase, revisePlan } from './plan-base.ts';
import { runTool } from './run-tool.ts';
import { getCacheDir, SiteCache } from './site-cache.ts';
import { showPath } from './survey.ts';
import type { LocalPackage } from './workspace.ts';

/** How the base's site came about. It is cached with the site. */
export interface BaseAccount {
  isEmpty?: boolean;
  isInstalled: boolean;
  installFault?: string;
  /** The folders of the packages whose output the base could not take from the working tree. */
  built: string[];
  /** The working tree's own files that got into the site, by an absolute path or an outside link. */
  leaked: string[];
  notes: string[];
}

export interface BaseOptions {
  /** A folder for checkouts. */
  scratch: string;
  outDir: string;
  signal: AbortSignal;
  /** Hears each line of progress, and nothing if the site comes from the cache. */
  onStep(line: string): void;
}

interface Checkout extends Remap {
  largeFiles: LargeFile[];
  /** Why each package that was to be built was not. */
  unbuilt: Map<LocalPackage, string>;
}

const EMPTY_INDEX: StoryIndex = { v: 5, entries: {} };

/** Makes the base's site: from the cache, or else from a checkout that is removed afterwards. */
export class BaseBuilder {
  private readonly facts: Facts;
  private readonly options: BaseOptions;
  private readonly cache: SiteCache<BaseAccount>;
  private readonly removals: Promise<void>[] = [];

  constructor(facts: Facts, options: BaseOptions) {
    this.facts = facts;
    this.options = options;
    this.cache = new SiteCache(getCacheDir(facts.cwd));
  }

  async build(): Promise<BaseAccount> {
    const lack = this.findLack();
    if (lack) return this.writeEmpty(lack);
    try {
      return await this.restoreOrBuild(planBase(this.facts));
    } finally {
      await Promise.all(this.removals);
    }
  }

  /** The project's folder or its config folder, if only the working tree has it. */
  private findLack(): string | undefined {
    const { folders, files, changes } = this.facts;
    const isNew = (dir: string) =>
      !files.some((path) => path.startsWith(`${dir}/`)) &&
      changes.some(({ path }) => path.startsWith(`${dir}/`));
    if (isNew(folders.project)) return `no folder ${folders.project}`;
    return isNew(folders.config) ? `no ${showPath(this.facts, folders.config)} folder` : undefined;
  }

  private async writeEmpty(lack: string): Promise<BaseAccount> {
    const { outDir } = this.options;
    await removeFolder(outDir);
    mkdirSync(outDir);
    writeFileSync(join(outDir, INDEX_FILE), JSON.stringify(EMPTY_INDEX));
    const note = `The base has ${lack} yet, so every story is added.`;
    return { isEmpty: true, isInstalled: false, built: [], leaked: [], notes: [note] };
  }

  private async computeKey({ installs, borrowed, built }: Plan): Promise<string> {
    const { root } = this.facts;
    const stamps = borrowed.map(({ path }) => stampFiles(listFiles(`${root}/${path}`) ?? []));
    const parts = [
      await describeSetting(this.facts),
      installs,
      stamps,
      built.map(({ dir }) => dir),
    ];
    return hashText(JSON.stringify(parts), 32);
  }

  private async restoreOrBuild(first: Plan): Promise<BaseAccount> {
    const { outDir } = this.options;
    const { installFault } = first;
    const key = await this.computeKey(first);
    const cached = await this.cache.restore(key, outDir);
    if (cached) return { ...cached, installFault };

    for (let plan = first; ; ) {
      const checkout = await this.createCheckout(plan);
      if (typeof checkout === 'string')
        return this.restoreOrBuild({ ...plan, installs: false, installFault: checkout });
      const { faults, hasFailed } = await this.buildIn(checkout);
      const missed = listMissed(this.facts, checkout.to, faults);
      const isUnbuilt = missed.some((each) => checkout.unbuilt.has(each));
      const outside = hasFailed ? [] : this.listOutsideInputs(checkout);
      this.removals.push(removeFolder(join(checkout.to, '..')));
      const next = faults && revisePlan(this.facts, plan, { faults, missed, isUnbuilt });
      if (next) {
        await removeFolder(outDir);
        plan = next;
        continue;
      }
      if (hasFailed || isUnbuilt) throw this.explain(plan, checkout, missed, faults);
      const { entries } = readJson(join(outDir, INDEX_FILE)) as StoryIndex;
      if (!faults && !Object.keys(entries).length) return this.writeEmpty('no stories');

      const account = this.describe(plan, checkout, outside);
      // An input may have been written while the base was built.
      if (!account.notes.length && key === (await this.computeKey(first))) {
        const added = plan.borrowed.filter((each) => !first.borrowed.includes(each));
        await this.cache.store(key, outDir, account, [
          ...outside,
          ...added.flatMap(({ files = [] }) => files.map(({ path }) => path)),
          ...checkout.largeFiles.map(({ source }) => source),
        ]);
      }
      return { ...account, installFault };
    }
  }

  /** Resolves with a checkout that is ready to be built, or with why its install failed. */
  private async createCheckout(plan: Plan): Promise<Checkout | string> {
    const { facts } = this;
    const { root, trees, changes, workspace, dependencies } = facts;
    const { scratch, signal, onStep } = this.options;
    const parent = toPosix(mkdtempSync(join(scratch, 'checkout-')));
    const remap = { from: root, to: `${parent}/${basename(root) || 'root'}` };
    const largeFiles = await checkOut(trees, remap.to, new Set(changes.map(({ path }) => path)));
    await copyBorrowed(plan.borrowed, remap);
    if (plan.installs && dependencies.lockfile) {
      onStep("Installing the base's packages");
      const fault = await installBase(dependencies.lockfile, remap.to, signal);
      if (fault) {
        this.removals.push(removeFolder(parent));
        return this.hideCheckout(fault, remap);
      }
    }
    linkPackages(facts, workspace, remap, plan.installs);
    const unbuilt = new Map<LocalPackage, string>();
    for (const local of plan.built) {
      const fault = await this.buildPackage(local, join(remap.to, local.dir));
      if (fault) unbuilt.set(local, fault);
    }
    return { ...remap, largeFiles, unbuilt };
  }

  /** Without the package manager, which might install first. */
  private async buildPackage({ name, base }: LocalPackage, cwd: string) {
    const { signal, onStep } = this.options;
    if (!base?.scripts?.build) return 'It has no `build` script.';
    onStep(`Building ${name} for the base`);
    for (const event of ['prebuild', 'build', 'postbuild']) {
      const env = {
        npm_lifecycle_event: event,
        npm_package_name: name,
        npm_package_version: base.version,
      };
      const script = base.scripts[event];
      const output = script && (await runTool(script, { cwd, signal, env }));
      if (output) return `Its \`${event}\` script failed:\n${output}`;
    }
    return undefined;
  }

  private async buildIn({ from, to }: Checkout) {
    const { outDir, signal, onStep } = this.options;
    const { project, config } = this.facts.folders;
    const cwd = join(to, project);
    mkdirSync(cwd, { recursive: true });
    // A config folder outside the repository is the same for both sides.
    const configDir = join(config.startsWith('..') ? from : to, config);
    onStep('Building the base');
    try {
      const given = existsSync(configDir) && posix.join(project, '.storybook') !== config;
      await buildSite({ cwd, outDir, remap: { from, to }, signal, ...(given && { configDir }) });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return { faults: error.message, hasFailed: true };
    }
    const { problems } = readJson(join(outDir, STATUS_FILE)) as IndexStatus;
    return { faults: problems.map(({ message }) => message).join('\n'), hasFailed: false };
  }

  /** The files outside the checkout that went into the site, such as those of installed packages. */
  private listOutsideInputs({ to }: Checkout): string[] {
    return readInputs({ dir: this.options.outDir })
      .map((path) => toRealPath(toPosix(resolve(to, this.facts.folders.project, path))))
      .filter((path) => !isInside(to, path) && !isInside(getDistDir(), path))
      .flatMap((path) => [path, ...(listFiles(path) ?? []).map((file) => file.path)]);
  }

  /** The checkout is gone by the time that the user reads of it. */
  private hideCheckout(text: string, { to }: Remap): string {
    return text.replaceAll(to, '<base>').replaceAll(join(to), '<base>');
  }

  private explain(plan: Plan, checkout: Checkout, missed: LocalPackage[], faults: string) {
    const { label, commit, dependencies } = this.facts;
    const name = `the base (${label}, ${commit.slice(0, 8)})`;
    const otherwise = 'name a revision that builds, or give a built site with --base-site DIR.';
    const local = [...missed, ...checkout.unbuilt.keys()].find((each) =>
      checkout.unbuilt.has(each),
    );
    const differences = dependencies.differences.filter(({ isUsed }) => isUsed);
    const lines = [
      `${name} does not build.`,
      faults,
      local &&
        `It needs its own build of ${local.name}, since git ignores that package's output, and the working tree's is of other source. ${checkout.unbuilt.get(local)}`,
      plan.installFault && `Its own packages could not be installed: ${plan.installFault}.`,
      !plan.installs &&
        differences.length > 0 &&
        `It was built with the working tree's packages. These differ: ${listSome(differences.map(({ text }) => text))}.`,
      local
        ? `Give ${local.name} a \`build\` script that works in a new clone, or alias it to its source in the Vite config. Until the base has that, ${otherwise}`
        : `To compare anyway, ${otherwise}`,
    ];
    return new UserError(this.hideCheckout(lines.filter(Boolean).join('\n'), checkout));
  }

  /** Its notes tell what the base lacks, which a later run may be able to give it. */
  private describe(plan: Plan, { largeFiles }: Checkout, outside: string[]): BaseAccount {
    const { commit, root } = this.facts;
    const missing = listSome(
      largeFiles.filter(({ isMissing }) => isMissing).map(({ path }) => showPath(this.facts, path)),
    );
    const note = `The base has only Git LFS pointers for ${missing}. To get the files, run: git lfs fetch origin ${commit}`;
    return {
      isInstalled: plan.installs,
      built: plan.built.map(({ dir }) => dir),
      leaked: outside.filter((path) => isInWorkingTree(root, path)),
      notes: missing ? [note] : [],
    };
  }
}
