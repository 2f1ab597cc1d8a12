import type { NodePath } from '@babel/traverse';
import type { CallExpression, Node } from '@babel/types';
import type { ScopedModule } from '../../../server/source/parse-with-scopes.ts';
import { getRange, nameOf, toName } from '../../../server/source/syntax.ts';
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
  /\bcreate(ServerFn|ServerOnlyFn|Middleware|IsomorphicFn)\b|\bserverOnly\b|\.\s*(handler|server)\s*[(<]|\bserver\s*[:,(}]/;

export const isWithin = (inner: Cut, outer: Cut): boolean =>
  inner.start >= outer.start && inner.end <= outer.end;

/** Where a node is. Only one that no parser made has no position. */
export const toCut = (node: Node, text?: string): Cut => ({ ...getRange(node), text });

type Call = NodePath<CallExpression>;

const getMethod = ({ node: { callee } }: Call) =>
  ('property' in callee && toName(callee.property)) || '';

function findServerOption({ node }: Call): Node | undefined {
  const [options] = node.arguments;
  if (options?.type !== 'ObjectExpression') return undefined;
  return options.properties.find((each) => 'key' in each && nameOf(each.key) === 'server');
}

/** The name of the variable or property that gets the result of a call. */
function findName(call: Call): string | undefined {
  const holder = call.findParent((each) => each.isVariableDeclarator() || each.isObjectProperty());
  if (holder?.isVariableDeclarator()) return toName(holder.node.id);
  return holder?.isObjectProperty() ? toName(holder.node.key) : undefined;
}

function cutArguments(call: Call): Cut {
  const all = call.node.arguments.map((each) => toCut(each));
  const name = findName(call);
  return {
    start: Math.min(...all.map(({ start }) => start)),
    end: Math.max(...all.map(({ end }) => end)),
    text: name ? JSON.stringify(name) : 'null',
  };
}

async function isServerOnlyFactory(call: Call, module: ScopedModule, finder: FactoryFinder) {
  const declared = call.scope.getBinding(toName(call.node.callee) ?? '')?.path;
  const name = declared?.isImportSpecifier() ? nameOf(declared.node.imported) : getMethod(call);
  // Its name before Start 1.132, which a project may well give to a function of its own.
  if (name === 'serverOnly') return (await finder.find(call, module)) === name;
  return name === 'createServerOnlyFn';
}

/** The parts of a module that Start's own compiler keeps from the browser. */
export async function findServerCode(module: ScopedModule, finder: FactoryFinder) {
  const calls: Call[] = [];
  module.program.traverse({
    CallExpression: (call) => void (call.node.arguments[0] && calls.push(call)),
  });
  const cuts: Cut[] = [];
  for (const call of calls) {
    const method = getMethod(call);
    const option = findServerOption(call);
    if (cuts.some((cut) => isWithin(toCut(call.node), cut))) continue;
    if (option || ALL_METHODS.has(method)) {
      const factory = (await finder.find(call, module)) ?? '';
      if (SERVER_METHODS[factory]?.includes(method)) cuts.push(cutArguments(call));
      else if (option && ROUTE_FACTORIES.includes(factory)) cuts.push(toCut(option, '...{}'));
    } else if (await isServerOnlyFactory(call, module, finder)) cuts.push(cutArguments(call));
  }
  return cuts;
}
