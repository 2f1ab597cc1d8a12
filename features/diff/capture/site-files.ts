import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { hashText } from '../../../server/system/hash-text.ts';
import type { PageState } from '../../../stories/protocol/capture.ts';
import { ORIGIN } from './site-browser.ts';

/** What the bundler adds to the name of each file that it writes. */
const BUNDLE_HASH = /(assets\/[^\s"')]+?)-[\w-]{8}(\.\w+)(?::\d+:\d+)?/g;

const removeBundleHashes = (text: string) => text.replace(BUNDLE_HASH, '$1$2');

/** Names the files that a page of one site refers to, such that equal files have equal names. */
export class SiteFiles {
  private readonly dir: string;
  private readonly names = new Map<string, string>();

  constructor(dir: string) {
    this.dir = dir;
  }

  /** Changes `state`. An address becomes a name such as `logo.png (1a2b3c4d)`. */
  rename(state: PageState): void {
    for (const style of state.styles) {
      for (const [name, value] of Object.entries(style)) {
        if (value.includes('url('))
          style[name] = value.replace(
            /url\("((?:\\.|[^"])*)"\)/g,
            (_, url) => `url(${this.name(url)})`,
          );
      }
    }
    for (const { content } of state.elements) {
      if (content?.image) content.image = this.name(content.image);
      if (content?.drawing) content.drawing = hashText(content.drawing);
    }
    for (const message of state.messages) message.text = removeBundleHashes(message.text);
    state.error &&= removeBundleHashes(state.error);
  }

  private name(url: string): string {
    // An id in the page is markup, and a blob's address is random.
    if (url.startsWith('#')) return '#…';
    if (url.startsWith('blob:')) return 'blob:…';
    if (url.startsWith('data:')) return `${/^[^;,]*/.exec(url)?.[0]} (${hashText(url)})`;
    if (!url.startsWith(`${ORIGIN}/`)) return url;
    const name = this.names.get(url) ?? this.nameOwnFile(new URL(url));
    this.names.set(url, name);
    return name;
  }

  private nameOwnFile({ pathname, hash }: URL): string {
    try {
      const path = posix.normalize(decodeURIComponent(pathname));
      const content = readFileSync(join(this.dir, path));
      return `${posix.basename(removeBundleHashes(path))}${hash} (${hashText(content)})`;
    } catch {
      return `${pathname} (missing)`;
    }
  }
}
