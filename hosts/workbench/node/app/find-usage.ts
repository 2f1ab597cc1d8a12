import { lastName } from './find-components.ts';
import type { Path, SourceFile } from './source-file.ts';

/** What an app's code reaches for outside React. */
export interface Usage {
  /** The ids that it looks up in the document. */
  ids: Set<string>;
  /** Such as `localStorage: theme`. */
  storageKeys: Set<string>;
  /** Such as `GET /api/users/:id`. */
  endpoints: Set<string>;
}

const HTTP_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const CLIENT_NAME = /api|axios|client|http|request|^ky$/i;

/** The text of a string, with `:name` for each part that only running the code would give. */
function readString(path: Path | undefined): string | undefined {
  if (!path?.node) return undefined;
  const { confident, value } = path.evaluate();
  if (confident) return typeof value === 'string' ? value : undefined;
  const orName = (part: Path) => readString(part) ?? `:${lastName(part.node) ?? 'value'}`;
  if (path.node.operator === '+')
    return orName(path.get('left') as Path) + orName(path.get('right') as Path);
  if (path.node.type !== 'TemplateLiteral') return undefined;
  const raw = path.node.quasis.map(({ value }: Path['node']) => value.cooked);
  return String.raw({ raw }, ...(path.get('expressions') as Path[]).map(orName));
}

function readMethod(options: Path | undefined): string {
  const properties = options?.node.properties ? (options.get('properties') as Path[]) : [];
  const method = properties.find(({ node }) => node.key?.name === 'method');
  return readString(method?.get('value') as Path | undefined) ?? 'get';
}

function noteCall(call: Path, { ids, storageKeys, endpoints }: Usage): void {
  const [first, second] = call.get('arguments') as Path[];
  const name = lastName(call.node) ?? '';
  const owner = lastName(call.node.callee.object) ?? '';
  const isStorage = /^(local|session)Storage$/.test(owner);
  const isRequest = name === 'fetch' || (HTTP_METHODS.includes(name) && CLIENT_NAME.test(owner));
  const isLookup =
    name === 'getElementById' || name === 'querySelector' || name === 'setAppElement';
  const text = (isStorage || isRequest || isLookup) && readString(first);
  if (!text) return;
  if (isStorage) storageKeys.add(`${owner}: ${text}`);
  else if (isLookup) ids.add(text.replace(/^#/, ''));
  else
    endpoints.add(
      `${(name === 'fetch' ? readMethod(second) : name).toUpperCase()} ${text.replace(/\?.*/s, '')}`,
    );
}

export function findUsage(files: SourceFile[]): Usage {
  const usage: Usage = { ids: new Set(), storageKeys: new Set(), endpoints: new Set() };
  for (const { program } of files)
    program.traverse({ CallExpression: (call) => noteCall(call, usage) });
  return usage;
}
