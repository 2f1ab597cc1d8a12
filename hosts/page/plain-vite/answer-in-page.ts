import type { SourceAnswers } from '../../../addons/api/source/dev-server.ts';
import { findOriginal } from '../../../addons/api/source/find-original.ts';
import { followLine } from '../../../addons/api/source/follow-line.ts';
import { listCallers } from '../../../addons/api/source/list-callers.ts';
import type { ServedPlace, Traced } from '../../../addons/api/source/types.ts';

interface InlineMap {
  file?: string;
  sources?: string[];
  sourcesContent?: string[];
}

const INLINE_MAP =
  /\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,(\S+)\s*$/;
const NOT_OWN = /\/node_modules\/|\/@(vite|id|react-refresh|previewkit)\b/;
/** A linked copy of this package is in no `node_modules`. */
const LINKED_COPY = /^.*\/dist\/(?=hosts\/page\/)/.exec(import.meta.url)?.[0];

/** By address. Vite serves only a module's newest version, so an older one is here or nowhere. */
const maps = new Map<string, InlineMap>();

async function fetchMap(url: string): Promise<InlineMap> {
  const known = maps.get(url);
  if (known) return known;
  const [, base64 = ''] = INLINE_MAP.exec(await (await fetch(url)).text()) ?? [];
  const bytes = Uint8Array.from(atob(base64), (each) => each.charCodeAt(0));
  const map: InlineMap = JSON.parse(new TextDecoder().decode(bytes));
  maps.set(url, map);
  return map;
}

const getBase = () =>
  document
    .querySelector('script[src$="/@vite/client"]')
    ?.getAttribute('src')
    ?.replace('@vite/client', '') ?? '/';

/** A path from Vite's root, or an absolute one for a file outside it. */
const toFile = ({ pathname }: URL) =>
  decodeURI(pathname)
    .replace(getBase(), '')
    .replace(/^@fs(\/(?=[a-z]:))?/i, '');

const getTime = (url: string) => Number(new URL(url).searchParams.get('t'));

async function trace(served: ServedPlace, updated: Set<string>): Promise<Traced> {
  const url = new URL(served.url);
  if (NOT_OWN.test(url.pathname) || (LINKED_COPY && url.href.startsWith(LINKED_COPY)))
    return 'package';
  if (url.origin !== location.origin) return 'unknown';
  const newest = [...updated]
    .filter((each) => new URL(each).pathname === url.pathname)
    .reduce((latest, each) => (getTime(each) > getTime(latest) ? each : latest), served.url);
  const now = await fetchMap(newest);
  const then = maps.get(served.url);
  const original = then && findOriginal(then, served);
  if (!original) return { file: toFile(url) };
  const text = now.sourcesContent?.[now.sources?.indexOf(original.file) ?? 0] ?? '';
  const file = toFile(new URL(original.file, url));
  return NOT_OWN.test(`/${file}`) ? 'package' : followLine({ ...original, file }, text);
}

/** Answers with Vite's inline source maps and its own route. `updated` has the hot updates' addresses. */
export const answerInPage = (updated: Set<string>): SourceAnswers => ({
  // Only our plugin can read the file.
  locateTag: async ({ file }) => ({ file }),
  traceCallers: ({ callers }) =>
    Promise.all(
      listCallers(callers.join('\n')).map((each) =>
        trace(each, updated).catch((): Traced => 'unknown'),
      ),
    ),
  async openInEditor({ file, line, column }) {
    // The route starts from the server's working folder, which need not be its root.
    const whole = [...maps.values()].find((map) => map.file?.endsWith(`/${file}`))?.file ?? file;
    const query = new URLSearchParams({ file: `${whole}:${line}:${column}` });
    const response = await fetch(`${getBase()}__open-in-editor?${query}`);
    if (!response.ok) throw new Error(await response.text());
    return null;
  },
});
