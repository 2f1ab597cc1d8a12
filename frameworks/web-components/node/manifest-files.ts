import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readField } from '../../../addons/api/read-field.ts';
import type { FrameworkClues, PropReaderHost } from '../../../server/project/framework.ts';
import { getFrameworkOptions } from '../../../server/project/main-config.ts';
import { readSource } from '../../../server/source/read-source.ts';
import { findUp, toImportPath, toPosix } from '../../../server/system/paths.ts';
import { readManifest } from '../../../server/system/read-manifest.ts';
import { readText } from '../../../server/system/read-text.ts';
import { findElement } from '../manifest/find-element.ts';
import { isManifest } from '../manifest/read-items.ts';
import type { Declaration, Manifest } from '../manifest/types.ts';

const JSON_IMPORT = /\bfrom\s*['"](\.[^'"]*\.json)['"]/g;

const toPaths = (dir: string, given: unknown): string[] =>
  [given].flat().flatMap((path) => (typeof path === 'string' ? toPosix(resolve(dir, path)) : []));

const readPreview = ({ previewFile }: FrameworkClues) =>
  previewFile ? readSource(previewFile) : '';

/** Whether `preview.*` gives the page a manifest. */
export const setsManifest = (clues: FrameworkClues): boolean =>
  /\bsetCustomElements(Manifest)?\(/.test(readPreview(clues));

/** The manifests that a project has on disk. Each is read again when it has changed. */
export class ManifestFiles {
  /** Those that `main.*` names, or else `package.json`. */
  readonly named: string[];
  readonly all: string[];
  private readonly isRequired: boolean;
  private readonly root: string;
  private readonly warn: PropReaderHost['warn'];
  private readonly known = new Map<string, { stamp: string; manifest?: Manifest }>();

  constructor(clues: FrameworkClues, warn: PropReaderHost['warn']) {
    const { root, viteRoot, configDir, main } = clues;
    const option = getFrameworkOptions(main).customElementsManifest;
    const packageFile = findUp(viteRoot, 'package.json');
    const listed =
      packageFile &&
      toPaths(dirname(packageFile), readField(readManifest(packageFile), 'customElements'));
    const imported = setsManifest(clues)
      ? [...readPreview(clues).matchAll(JSON_IMPORT)].map(([, path]) => path)
      : [];
    this.isRequired = option !== undefined;
    this.named = this.isRequired ? toPaths(configDir, option) : listed || [];
    const others = [...toPaths(configDir, imported), `${viteRoot}/custom-elements.json`];
    this.all = [...new Set([...this.named, ...others])];
    this.root = root;
    this.warn = warn;
  }

  find(tag: string): { element: Declaration; file: string } | undefined {
    for (const file of this.all) {
      const manifest = this.open(file);
      const element = manifest && findElement(manifest, tag);
      if (element) return { element, file };
    }
    return undefined;
  }

  hasAny(): boolean {
    return this.all.some((file) => this.open(file));
  }

  private open(file: string): Manifest | undefined {
    const stats = statSync(file, { throwIfNoEntry: false });
    const stamp = `${stats?.mtimeMs} ${stats?.size}`;
    const last = this.known.get(file);
    if (last?.stamp === stamp) return last.manifest;
    // An analyzer may be in the middle of writing it.
    const manifest = (stats && this.parse(file)) ?? last?.manifest;
    this.known.set(file, { stamp, manifest });
    if (!stats && this.isRequired) this.complain(file, 'does not exist. Run your analyzer');
    return manifest;
  }

  private parse(file: string): Manifest | undefined {
    try {
      const value: unknown = JSON.parse(readText(file).text);
      if (isManifest(value)) return value;
      this.complain(file, 'has no list of `modules`. Run your analyzer again');
    } catch (error) {
      this.complain(file, `is not JSON: ${(error as Error).message}. Run your analyzer again`);
    }
    return undefined;
  }

  /** A file that the project does not name as a manifest may well be something else. */
  private complain(file: string, fault: string): void {
    if (this.named.includes(file))
      this.warn(
        `previewkit: the Custom Elements Manifest ${toImportPath(this.root, file)} ${fault}.`,
      );
  }
}
