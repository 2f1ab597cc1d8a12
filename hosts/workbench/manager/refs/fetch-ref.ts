import { isObject, readField } from '../../../../addons/api/read-field.ts';
import { INDEX_FILE } from '../../../../stories/protocol/catalog.ts';
import type { RefConfig } from '../../../../stories/protocol/refs.ts';
import { type ListedEntry, toOuterId } from './ref-ids.ts';

const PATIENCE_MS = 15_000;
/** Deeper titles are no one's folders, and would overflow the stack where the tree is built. */
const MAX_TITLE_LENGTH = 1000;

const isText = (value: unknown): value is string => typeof value === 'string' && !!value;

/** Takes the known fields of a foreign entry, and nothing of an entry that lacks one. */
function toEntry(ref: RefConfig, given: unknown, version: number): ListedEntry[] {
  if (!isObject(given)) return [];
  const { id, title, name, tags, parent, exportName, importPath } = given;
  if (!isText(id) || !isText(title) || !isText(name) || title.length > MAX_TITLE_LENGTH) return [];
  const common = {
    id: toOuterId(ref, id),
    refId: ref.id,
    title,
    name,
    importPath: isText(importPath) ? importPath : '',
    // Before version 5 of the format, every story was listed.
    tags: [...(version < 5 ? ['dev'] : []), ...(Array.isArray(tags) ? tags.filter(isText) : [])],
  };
  if (given.type === 'docs' || readField(given.parameters, 'docsOnly'))
    return [{ ...common, type: 'docs', storiesImports: [] }];
  const test = given.subtype === 'test' && isText(parent) && { parent: toOuterId(ref, parent) };
  const subtype = test ? 'test' : 'story';
  return [
    {
      ...common,
      ...test,
      type: 'story',
      subtype,
      exportName: isText(exportName) ? exportName : name,
    },
  ];
}

export function readRefIndex(ref: RefConfig, index: unknown): ListedEntry[] {
  const entries = readField(index, 'entries') ?? readField(index, 'stories');
  if (!isObject(entries)) throw new Error(`Its ${INDEX_FILE} is no list of stories.`);
  return Object.values(entries).flatMap((each) =>
    toEntry(ref, each, Number(readField(index, 'v'))),
  );
}

/** A public site refuses a request with cookies, and one behind a login needs them. */
async function request(url: string): Promise<Response | undefined> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const attempt = (credentials: RequestCredentials) =>
    fetch(url, { credentials, signal, headers: { accept: 'application/json' } }).catch(
      () => undefined,
    );
  const first = await attempt('same-origin');
  const mayNeedLogin = !first || first.status === 401 || first.status === 403;
  return (mayNeedLogin && (await attempt('include'))) || first;
}

/** The stories and pages of a ref. What it throws names the cause, for the user. */
export async function fetchRef(ref: RefConfig): Promise<ListedEntry[]> {
  const query = ref.version ? `?version=${encodeURIComponent(ref.version)}` : '';
  const url = `${ref.url}/${INDEX_FILE}`;
  const current = await request(url + query);
  // Storybook 6 had another name for it.
  const older =
    current?.status === 404 ? await request(`${ref.url}/stories.json${query}`) : undefined;
  const response = older?.ok ? older : current;
  if (!response) {
    throw new Error(
      `${url} could not be read. Its server is down, or sends no Access-Control-Allow-Origin header.`,
    );
  }
  if (response.status === 401 || response.status === 403)
    throw new Error(`${ref.url} needs a login. Log in there, and come back to this tab.`);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${url}.`);
  return readRefIndex(ref, await response.json().catch(() => undefined));
}
