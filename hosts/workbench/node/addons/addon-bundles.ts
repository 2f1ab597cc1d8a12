import type { ManagerEntry } from '../../../../server/project/manager-entries.ts';
import type { Project } from '../../../../server/project/read-project.ts';
import { hashText } from '../../../../server/system/hash-text.ts';
import { getBuiltFile } from '../../../../server/system/own-package.ts';
import { ADDONS_DIR, type AddonFiles } from '../../addon-protocol.ts';
import type { Compiled } from './compile-addon.ts';
import { loadAddon } from './kept-addons.ts';
import { findRuntime, RUNTIME_SCRIPT, type StorybookRuntime } from './storybook-runtime.ts';

/** One file that is compiled for the manager. */
export interface AddonBundle extends ManagerEntry {
  /** Its address from the page's, short of the ending. */
  path: string;
  compiled?: Promise<Compiled>;
}

const toFileName = (name: string) => name.replace(/\W+/g, '-').replace(/^-|-$/g, '');

/** The manager sides of a project's addons. Each is compiled once, and its fault is named once. */
export class AddonBundles {
  readonly runtime?: StorybookRuntime;
  /** Our API comes first. */
  readonly list: AddonBundle[];
  private readonly project: Project;
  private readonly named = new Map<AddonBundle, string | undefined>();

  constructor(project: Project) {
    this.project = project;
    this.runtime = findRuntime(project);
    const api = {
      name: 'previewkit',
      file: getBuiltFile('hosts/workbench/manager/compat/manager-api'),
    };
    this.list = [api, ...project.managerEntries].map((entry, index) => ({
      ...entry,
      path: `${ADDONS_DIR}/${index}-${toFileName(entry.name)}`,
    }));
  }

  /** The address of the runtime's folder. */
  get runtimePath(): string {
    return `${ADDONS_DIR}/storybook-${this.runtime?.version}`;
  }

  compile(bundle: AddonBundle): Promise<Compiled> {
    bundle.compiled ??= loadAddon(this.project, bundle.file, this.runtime).then((compiled) => {
      const { fault } = compiled;
      if (fault && fault !== this.named.get(bundle))
        console.warn(`previewkit: the panels and tools of ${bundle.name} are left out. ${fault}`);
      this.named.set(bundle, fault);
      return compiled;
    });
    return bundle.compiled;
  }

  /** In a built site it has a hash, as the other assets have. */
  async getUrl(bundle: AddonBundle): Promise<string> {
    if (this.project.command === 'serve') return `${bundle.path}.js`;
    return `${bundle.path}-${hashText((await this.compile(bundle)).code)}.js`;
  }

  async describe(): Promise<AddonFiles> {
    const { command, logLevel, docs } = this.project;
    const [api, ...entries] = await Promise.all(
      this.list.map(async (bundle) => ({ name: bundle.name, url: await this.getUrl(bundle) })),
    );
    return {
      runtime: this.runtime && `${this.runtimePath}/${RUNTIME_SCRIPT}`,
      api: api?.url as string,
      entries,
      globals: {
        CONFIG_TYPE: command === 'serve' ? 'DEVELOPMENT' : 'PRODUCTION',
        LOGLEVEL: logLevel ?? 'info',
        DOCS_OPTIONS: { defaultName: 'Docs', ...docs },
      },
    };
  }
}

const bundles = new WeakMap<Project, AddonBundles>();

/** The same for each attempt of a build. A project whose addons have no manager side has none. */
export function getAddonBundles(project: Project): AddonBundles | undefined {
  if (project.managerEntries.length && !bundles.has(project))
    bundles.set(project, new AddonBundles(project));
  return bundles.get(project);
}
