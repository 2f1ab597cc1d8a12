import { posix } from 'node:path';

/** From the bottom up. A file imports only from its own top folder and from earlier ones. */
export const LAYERS = [
  'logger',
  'channel',
  'addons',
  'stories',
  'server',
  'frameworks',
  'features',
  'hosts',
  'cli',
];

/** The folders of `addons/` that addons build on. Every other one is an addon. */
const ADDON_BASE = ['api', 'overlay', 'args-table'];

/** These run in any page, or under any framework, so they never import React. */
const WITHOUT_REACT = /^(logger|channel|stories|addons\/overlay|addons\/api(?!\/manager))\//;

const isReact = (specifier) => /^react(-dom)?(\/|$)/.test(specifier);

const isNodeCode = (file) => /^(server|features|cli|hosts\/vite)\/|\/node\//.test(file);

/** The addon that a file belongs to, or the base folder. A list of addons has none. */
const findAddonFolder = (file) => /^addons\/([^/]+)\//.exec(file)?.[1];

/** The file that a relative import means. Paths start at the repository's root. */
export const findTarget = (file, specifier) =>
  specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined;

/** Why `file` may not import `specifier`, if it may not. */
export function checkImport(file, specifier) {
  const target = findTarget(file, specifier);
  if (file.startsWith('examples/')) {
    return target && !target.startsWith('examples/')
      ? 'An example uses the public entries alone.'
      : undefined;
  }
  if (/^previewkit(\/|$)/.test(specifier)) return 'The source imports its own files by their path.';
  if (isReact(specifier) && WITHOUT_REACT.test(file))
    return 'Code that runs in any page never imports React.';
  if (specifier.startsWith('node:') && !isNodeCode(file))
    return 'Node code goes in a node/ folder.';
  if (!target) return undefined;
  if (isNodeCode(target) && !isNodeCode(file)) return 'Browser code never imports Node code.';
  const [from, to] = [file, target].map((each) => each.split('/')[0]);
  if (!LAYERS.slice(0, LAYERS.indexOf(from) + 1).includes(to))
    return `${from} may not import ${to}: imports only point down the layout.`;
  const [own, other] = [file, target].map(findAddonFolder);
  if (own && to === 'addons' && own !== other && !ADDON_BASE.includes(other))
    return `addons/${own} may not import ${other ? `addons/${other}` : 'a list of addons'}.`;
  return undefined;
}

/** The two folders, side by side, that an import leads from and to. None if one holds the other. */
function findCrossing(file, target) {
  const [from, to] = [file, target].map((each) => each.split('/').slice(0, -1));
  const depth = from.findIndex((name, index) => name !== to[index]);
  if (depth < 0 || depth >= to.length) return undefined;
  return [from, to].map((names) => names.slice(0, depth + 1).join('/'));
}

/**
 * The imports by which folders at any depth lead back to each other, directly or through others.
 * @param imports Pairs of a file and the file that it imports.
 */
export function findFolderCycles(imports) {
  const crossings = imports
    .map(([file, target]) => ({ file, target, folders: findCrossing(file, target) }))
    .filter(({ folders }) => folders);
  const next = new Map();
  for (const { folders } of crossings)
    next.set(folders[0], (next.get(folders[0]) ?? new Set()).add(folders[1]));
  const leadsBack = ([from, to]) => {
    const reached = new Set([to]);
    for (const folder of reached) for (const each of next.get(folder) ?? []) reached.add(each);
    return reached.has(from);
  };
  return crossings.filter(({ folders }) => leadsBack(folders));
}

/**
 * The imports by which code that must do without React reaches it through other files.
 * @param imports Pairs of a file and the file or package that loads with it.
 */
export function findPathsToReact(imports) {
  const withReact = new Set(imports.map(([, target]) => target).filter(isReact));
  for (const reached of withReact)
    for (const [file, target] of imports)
      if (target === reached && !WITHOUT_REACT.test(file)) withReact.add(file);
  return imports.filter(
    ([file, target]) => WITHOUT_REACT.test(file) && withReact.has(target) && !isReact(target),
  );
}
