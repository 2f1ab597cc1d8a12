import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isObject, readField } from '../../addons/api/read-field.ts';
import { isPlainObject } from '../../stories/is-plain-object.ts';
import { getPackageName } from '../system/packages.ts';
import { isInPackage } from '../system/paths.ts';
import { UserError } from '../system/user-error.ts';
import { isIdleAddon, REPLACED_ADDONS, REPLACED_MANAGERS } from './known-addons.ts';
import { runWithJiti } from './load-config-file.ts';
import {
  type AddonEntry,
  type AddonOptions,
  getFrameworkOptions,
  type MainConfig,
  type Settings,
  toPackageName,
} from './main-config.ts';
import { resolveAddon } from './resolve-addon.ts';
import { findOwnAddon } from './stand-ins.ts';

/** What Storybook passes to the functions of a preset. */
export interface PresetOptions {
  configDir: string;
  configType: 'DEVELOPMENT' | 'PRODUCTION';
}

interface Preset {
  /** The addon that it belongs to. `main.*` has none. */
  addon?: string;
  config: MainConfig;
  options?: object;
}

/** A file of `managerEntries` as it is listed, and the addon that lists it. `main.*` has none. */
export interface ListedEntry {
  path: unknown;
  addon?: string;
}

/** The settings with which a preset adds to Storybook's own server. */
const SERVER_SETTINGS = ['experimental_serverChannel', 'experimental_devServer'];

/** What a preset finds in these settings before any other has changed them. */
const DEFAULTS: MainConfig = { typescript: {}, docs: {}, core: {} };

const firstLine = (error: unknown) => String(readField(error, 'message') ?? error).split('\n')[0];

/** `main.*` and the presets of its addons. Each in turn may change each setting, `main.*` last. */
export class Presets {
  /** The project's files that the presets are made of. */
  readonly files: string[] = [];
  /** The addons that are not loaded, since they only serve Storybook's own manager. */
  readonly needManager = new Set<string>();
  /** The package of each addon that is listed, whether it runs or not. */
  readonly packages = new Set<string>();
  /** Those of them that were loaded. */
  readonly loaded = new Set<string>();
  /** The `options` of the addons that are listed with some, by package. */
  readonly addonOptions = new Map<string, AddonOptions | undefined>();
  readonly notices = new Set<string>();
  private readonly list: Preset[] = [{ config: DEFAULTS }];
  private readonly initials = new Map<string, unknown>();
  private readonly seen = new Set<string>();
  private readonly options: PresetOptions & { features?: object };
  private readonly shownMain: string;

  constructor(options: PresetOptions, shownMain: string) {
    this.options = { ...options };
    this.shownMain = shownMain;
  }

  /** @param framework A framework whose own preset is to run first. */
  async load(main: MainConfig, framework?: AddonEntry): Promise<void> {
    const { configDir } = this.options;
    this.options.features = main.features ?? {};
    this.initials.set('frameworkOptions', getFrameworkOptions(main));
    if (framework) await this.addAddon(framework, configDir);
    await this.addPreset({ config: main }, configDir);
  }

  /** A setting's value after every preset. An addon's fault is a notice, and `main.*`'s an error. */
  apply<Key extends keyof Settings>(key: Key, initial: Settings[Key]): Promise<Settings[Key]>;
  apply<Value>(key: string, initial: Value, moreOptions?: object): Promise<Value>;
  async apply(key: string, initial?: unknown, moreOptions?: object): Promise<unknown> {
    // A preset that asks for a setting gives no first value, and expects Storybook's.
    if (!this.initials.has(key)) this.initials.set(key, initial);
    let value = initial ?? this.initials.get(key);
    for (const preset of this.list) {
      const options = moreOptions ? { ...preset.options, ...moreOptions } : preset.options;
      value = await this.applyOne({ ...preset, options }, key, value);
    }
    return value;
  }

  /** `managerEntries` after every preset, each with the addon that added it. */
  async listManagerEntries(): Promise<ListedEntry[]> {
    const addons = new Map<unknown, string | undefined>();
    let paths: unknown[] = [];
    for (const preset of this.list) {
      if (REPLACED_MANAGERS.has(getPackageName(preset.addon ?? ''))) continue;
      paths = [await this.applyOne(preset, 'managerEntries', paths)].flat();
      for (const path of paths) if (!addons.has(path)) addons.set(path, preset.addon);
    }
    return paths.map((path) => ({ path, addon: addons.get(path) }));
  }

  private async applyOne(preset: Preset, key: string, value: unknown): Promise<unknown> {
    try {
      return (await this.change(preset, key, value)) ?? value;
    } catch (error) {
      if (!preset.addon) throw new UserError(`${this.shownMain} could not be used.`, error);
      this.notices.add(`\`${key}\` of the addon ${preset.addon} is left out: ${firstLine(error)}`);
      return value;
    }
  }

  /** The workbench reads props itself. A framework's preset would have every file read again. */
  private async applyForPreset(key: string, initial?: unknown): Promise<unknown> {
    const value = await this.apply(key, initial);
    return key === 'typescript' && isObject(value) ? { ...value, reactDocgen: false } : value;
  }

  private change({ config, options }: Preset, key: string, value: unknown): unknown {
    const change = config[key];
    if (typeof change === 'function') {
      const presets = { apply: this.applyForPreset.bind(this) };
      const presetsList = this.list.map((each) => ({ name: each.addon, options: each.options }));
      return change.call(config, value, { ...this.options, ...options, presets, presetsList });
    }
    if (Array.isArray(value) && Array.isArray(change)) return [...value, ...change];
    return isPlainObject(value) && isPlainObject(change) ? { ...value, ...change } : change;
  }

  private async addPreset(preset: Preset, dir: string): Promise<void> {
    for (const key of ['presets', 'addons'] as const) {
      const given = preset.config[key] ?? [];
      const entries =
        typeof given === 'function' ? given({ ...this.options, ...preset.options }) : given;
      if (!Array.isArray(entries)) throw new Error(`\`${key}\` must be a list.`);
      for (const entry of entries.filter(Boolean)) await this.addAddon(entry, dir);
    }
    if (preset.addon && SERVER_SETTINGS.some((key) => preset.config[key])) {
      this.notices.add(
        `the addon ${preset.addon} needs Storybook's own server. The rest of it runs, as in a built Storybook.`,
      );
    }
    this.list.push(preset);
  }

  private async addAddon(entry: AddonEntry, dir: string): Promise<void> {
    const { name, options } = typeof entry === 'string' ? { name: entry, options: {} } : entry;
    const addon = toPackageName(entry);
    this.packages.add(getPackageName(addon));
    if (typeof entry !== 'string') this.addonOptions.set(getPackageName(addon), options);
    if (REPLACED_ADDONS.has(getPackageName(addon)) || this.seen.has(name)) return;
    this.seen.add(name);
    if (isIdleAddon(getPackageName(addon), this.options.configDir)) {
      this.needManager.add(addon);
      return;
    }
    try {
      const files =
        findOwnAddon(addon, this.options.configDir) ??
        (await resolveAddon(name, this.options.configDir)) ??
        (await resolveAddon(name, dir));
      if (!files) throw new Error('It is not installed.');
      if (files.preset) {
        const config = await this.runPreset(files.preset, options);
        await this.addPreset({ addon, config, options }, dirname(files.preset));
      }
      if (files.manager) this.list.push({ addon, config: { managerEntries: [files.manager] } });
      if (files.preview) this.list.push({ addon, config: { previewAnnotations: [files.preview] } });
      this.loaded.add(getPackageName(addon));
    } catch (error) {
      this.notices.add(`the addon ${addon} is left out: ${firstLine(error)}`);
    }
  }

  private async runPreset(file: string, options: object | undefined): Promise<MainConfig> {
    const imported = isInPackage(file)
      ? await import(pathToFileURL(file).href).catch(() => undefined)
      : undefined;
    const { config, files } = imported
      ? { config: imported.default ?? imported, files: [] }
      : await runWithJiti(file);
    this.files.push(...files);
    // An addon's main module may export its annotations' factory, which sets nothing here.
    const result = typeof config === 'function' ? config(this.options, options) : config;
    return Array.isArray(result) ? { presets: result } : isObject(result) ? result : {};
  }
}
