import type { CallExpression } from '@babel/types';
import { remember } from '../../../addons/api/remember.ts';
import { withoutQuery } from '../../../addons/api/text.ts';
import type { SourceFile } from '../../../server/source/source-file.ts';
import type { SourceTree } from '../../../server/source/source-tree.ts';
import { lastName } from './find-components.ts';
import { getArgument, getOption, listCalls } from './find-usage.ts';
import { followValue, type Value } from './follow-value.ts';
import { getOwner, readFirstParameter } from './nodes.ts';
import type { TextReader } from './text-reader.ts';

const HTTP_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const CLIENT_NAME = /api|axios|client|http|request|^ky$/i;
/** What axios, ky and Redux Toolkit call the start of every address. */
const BASE_OPTIONS = ['baseURL', 'baseUrl', 'prefixUrl'];

const joinAddress = (base: string | undefined, path: string) =>
  !base || /^\w+:\/\//.test(path) ? path : `${base.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;

/** Lists the requests in an app's source, with the prefix that each one's client adds. */
class EndpointFinder {
  private readonly tree: SourceTree;
  private readonly texts: TextReader;
  /** By the client's name, for `axios.defaults.baseURL = …`. */
  private readonly defaults = new Map<string, Value>();
  private readonly fetches = new Map<SourceFile, Value<CallExpression>[]>();

  constructor(tree: SourceTree, texts: TextReader, files: SourceFile[]) {
    this.tree = tree;
    this.texts = texts;
    for (const file of files)
      file.program.traverse({
        AssignmentExpression: (path) => {
          const [, client] = /^(\w+)\.defaults\.baseURL$/.exec(file.print(path.node.left)) ?? [];
          if (client) this.defaults.set(client, { file, path: path.get('right') });
        },
      });
  }

  async read(call: Value<CallExpression>): Promise<string | undefined> {
    const { file, path } = call;
    const name = lastName(path.node) ?? '';
    const callee = path.get('callee');
    const owner = getOwner(callee);
    const isMethod = HTTP_METHODS.includes(name) && !!owner;
    if (!isMethod && owner && name !== 'fetch' && name !== 'request') return undefined;
    const client = { file, path: owner ?? callee };
    const base = name === 'fetch' ? undefined : await this.findBase(client);
    const isClient = CLIENT_NAME.test(lastName(client.path.node) ?? '');
    if (name !== 'fetch' && base === undefined && !(isClient && (isMethod || name === 'axios')))
      return undefined;

    const first = getArgument(call, 0);
    const url = await getOption(this.tree, first, 'url');
    const address = await this.texts.read(url ?? first);
    // Such as the one `fetch` in a function that every request goes through.
    if (!address || /:(url|path|endpoint|route|input)$/i.test(address)) return undefined;
    const option = await getOption(this.tree, url ? first : getArgument(call, 1), 'method');
    const method = isMethod ? name : ((await this.texts.read(option)) ?? 'get');
    return `${method.toUpperCase()} ${withoutQuery(joinAddress(base, address))}`;
  }

  /** What a client puts before each address. There is none for what is no client. */
  private async findBase(client: Value): Promise<string | undefined> {
    const made = await followValue(this.tree, client);
    const option =
      (await getOption(this.tree, getArgument(made, 0), ...BASE_OPTIONS)) ??
      this.defaults.get(lastName(client.path.node) ?? '');
    if (option) return this.texts.readOrName(option);
    // A function or an object of the app's own, around a `fetch` that its file has.
    const isOwn = made.path !== client.path && CLIENT_NAME.test(lastName(client.path.node) ?? '');
    const isFunction = !!readFirstParameter(made.path.node);
    if (!isOwn && !isFunction) return undefined;
    for (const call of this.listFetches(made.file)) {
      if (!isOwn && !call.path.isDescendant(made.path)) continue;
      const address = await this.texts.read(getArgument(call, 0));
      const [, base] = /^(.*?)\/?:(url|path|endpoint|route|input)$/i.exec(address ?? '') ?? [];
      if (base !== undefined) return base;
    }
    return undefined;
  }

  /** A file is searched once, and not for each call of one of its functions. */
  private listFetches(file: SourceFile): Value<CallExpression>[] {
    return remember(this.fetches, file, () =>
      listCalls([file]).filter(({ path }) => lastName(path.node) === 'fetch'),
    );
  }
}

/** Such as `GET /api/users/:id`. */
export async function findEndpoints(tree: SourceTree, texts: TextReader, files: SourceFile[]) {
  const finder = new EndpointFinder(tree, texts, files);
  const found = await Promise.all(listCalls(files).map((call) => finder.read(call)));
  return new Set(found.flatMap((endpoint) => endpoint ?? []));
}
