import { readField } from '../../addons/api/read-field.ts';
import { computeStoryName } from '../../stories/csf/ids.ts';
import { isPlainObject } from '../../stories/is-plain-object.ts';
import type { RefConfig } from '../../stories/protocol/refs.ts';
import { findPackage, readDependencies } from '../system/packages.ts';
import { readManifest } from '../system/read-manifest.ts';
import type { Presets } from './presets.ts';

/** Only to resolve a relative address against, so that it can be checked. */
const ANY_PAGE = 'http://localhost/';

/** The refs that dependencies declare, as `storybook.url` in their package.json. */
function findPackageRefs(configDir: string): Record<string, unknown> {
  const declared = Object.keys(readDependencies(configDir)).flatMap((name) => {
    try {
      const found = findPackage(configDir, name);
      const { storybook, version } = found ? readManifest(`${found.dir}/package.json`) : {};
      return storybook?.url ? [[name, { title: name, ...storybook, version }]] : [];
    } catch {
      // A broken package is reported where it is imported.
      return [];
    }
  });
  return Object.fromEntries(declared);
}

/** A ref, or what is wrong with it. */
function toRef(key: string, given: unknown): RefConfig | string {
  const [url, title, version] = ['url', 'title', 'version'].map((name) => readField(given, name));
  if (typeof url !== 'string' || !url) return 'it has no `url`';
  const parsed = URL.canParse(url, ANY_PAGE) ? new URL(url, ANY_PAGE) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol))
    return `its \`url\` must be a path, or start with http:// or https://, but is "${url}"`;
  if (parsed.username || parsed.password)
    return 'its `url` holds a password, which every visitor could read';
  return {
    id: key.toLowerCase(),
    title: typeof title === 'string' && title ? title : computeStoryName(key),
    // An address that was copied from a browser names a page, and a story.
    url: url.replace(/\/?(index\.html)?([?#].*)?$/, ''),
    version: typeof version === 'string' ? version : undefined,
    expanded: readField(given, 'expanded') !== false,
  };
}

/** `refs` of `main.*`, after those that packages declare. One that cannot be used gives a notice. */
export async function readRefs(presets: Presets, configDir: string) {
  const all = await presets.apply('refs', findPackageRefs(configDir));
  if (!isPlainObject(all))
    throw new Error("`refs` must be an object, such as { shop: { url: 'https://…' } }.");
  const refs = new Map<string, RefConfig>();
  const notices: string[] = [];
  for (const [key, given] of Object.entries(all)) {
    if (!given || readField(given, 'disable')) continue;
    const ref = toRef(key, given);
    if (typeof ref === 'string') notices.push(`the ref "${key}" is left out: ${ref}.`);
    else refs.set(ref.id, ref);
  }
  return { refs: [...refs.values()], notices };
}
