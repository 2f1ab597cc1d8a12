import type { Path } from '../../../server/source/parse-program.ts';
import type { FactoryFinder } from './find-factory.ts';

/** A stretch of source to take out, and what stands in its place. */
export interface Cut {
  start: number;
  end: number;
  text?: string;
}

/** For each of Start's builders, the methods whose arguments only the server runs. */
const SERVER_METHODS: Record<string, string[]> = {
  createServerFn: ['handler', 'inputValidator', 'validator', 'middleware'],
  createMiddleware: ['server', 'inputValidator', 'validator'],
  createIsomorphicFn: ['server'],
};
const ALL_METHODS = new Set(Object.values(SERVER_METHODS).flat());

const ROUTE_FACTORIES = [
  'createFileRoute',
  'createRoute',
  'createRootRoute',
  'createRootRouteWithContext',
];

/** A file without any of these needs no parsing. */
export const MAY_HAVE_SERVER_CODE =
  /\bcreate(ServerFn|ServerOnlyFn|Middleware|IsomorphicFn)\b|\.\s*(handler|server)\s*[(<]|\bserver\s*[:,(}]/;

export const isWithin = (inner: Cut, outer: Cut): boolean =>
  inner.start >= outer.start && inner.end <= outer.end;

const findServerOption = ({ node }: Path) =>
  node.arguments[0]?.properties?.find(
    ({ key }: Path['node']) => (key?.name ?? key?.value) === 'server',
  );

/** The name of the variable or property that gets the result of a call. */
function findName(call: Path): string | undefined {
  const holder = call.findParent((each) => each.isVariableDeclarator() || each.isObjectProperty());
  const { id, key } = (holder as Path | null)?.node ?? {};
  return (id ?? key)?.name;
}

function cutArguments(call: Path): Cut {
  const { arguments: all } = call.node;
  const name = findName(call);
  return { start: all[0].start, end: all.at(-1).end, text: name ? JSON.stringify(name) : 'null' };
}

/** The parts of a module that Start's own compiler keeps from the browser. */
export async function findServerCode(program: Path, file: string, finder: FactoryFinder) {
  const calls: Path[] = [];
  program.traverse({ CallExpression: (call) => void (call.node.arguments[0] && calls.push(call)) });
  const cuts: Cut[] = [];
  for (const call of calls) {
    const { callee } = call.node;
    const method = callee.property?.name;
    const option = findServerOption(call);
    const isPlainCall = callee.type === 'Identifier' || method === 'createServerOnlyFn';
    if (cuts.some((cut) => isWithin(call.node, cut))) continue;
    if (option || ALL_METHODS.has(method)) {
      const factory = (await finder.find(call, file)) ?? '';
      if (SERVER_METHODS[factory]?.includes(method)) cuts.push(cutArguments(call));
      else if (option && ROUTE_FACTORIES.includes(factory))
        cuts.push({ start: option.start, end: option.end, text: '...{}' });
    } else if (isPlainCall && isServerOnlyFactory(call)) cuts.push(cutArguments(call));
  }
  return cuts;
}

function isServerOnlyFactory({ node: { callee }, scope }: Path): boolean {
  const declared: Path | undefined = scope.getBinding(callee.name)?.path;
  return (declared?.node.imported ?? callee.property)?.name === 'createServerOnlyFn';
}
