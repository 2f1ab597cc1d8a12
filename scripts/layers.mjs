import { posix } from 'node:path';

/** From the bottom up. A file imports only from its own part and from lower rows. */
const LAYERS = [
  'logger',
  'channel',
  'addons/api',
  'addons/overlay',
  'addons/args-table',
  // Each folder that matches a star is a part of its own, and a stranger to the others in its row.
  'addons/*',
  'hosts/stories',
  'hosts/*.ts',
  'hosts/shell',
  'hosts/*',
];

/** Hosts that build on another. */
const ALLOWED_HOSTS = {
  'hosts/vite': ['hosts/page'],
  'hosts/vitest': ['hosts/workbench', 'hosts/tanstack'],
  // Its `test` command starts Vitest.
  'hosts/workbench': ['hosts/tanstack', 'hosts/vitest'],
};

/** These run in any page, so they never import React. */
const WITHOUT_REACT = /^(logger|channel|addons\/overlay|addons\/api(?!\/manager))\//;

function findPart(file) {
  const [top, folder, more] = file.split('/');
  const name = top === 'addons' || top === 'hosts' ? `${top}/${folder}` : top;
  if (top === 'hosts' && !more) return { name: 'hosts', rank: LAYERS.indexOf('hosts/*.ts') };
  const rank = LAYERS.includes(name) ? LAYERS.indexOf(name) : LAYERS.indexOf(`${top}/*`);
  return { name, rank };
}

const isNodeCode = (file) => file.includes('/node/') || file.startsWith('hosts/vite/');

/** Why `file` may not import `specifier`, if it may not. Paths start at the repository's root. */
export function checkImport(file, specifier) {
  const target = specifier.startsWith('.') && posix.join(posix.dirname(file), specifier);
  if (file.startsWith('examples/')) {
    return target && !target.startsWith('examples/')
      ? 'An example uses the public entries alone.'
      : undefined;
  }
  if (/^previewkit(\/|$)/.test(specifier)) return 'The source imports its own files by their path.';
  if (/^react(-dom)?(\/|$)/.test(specifier) && WITHOUT_REACT.test(file))
    return 'Code that runs in any page never imports React.';
  if (specifier.startsWith('node:') && !isNodeCode(file))
    return 'Node code goes in a node/ folder.';
  if (!target) return undefined;
  if (isNodeCode(target) && !isNodeCode(file)) return 'Browser code never imports Node code.';
  const [from, to] = [findPart(file), findPart(target)];
  if (from.name === to.name || ALLOWED_HOSTS[from.name]?.includes(to.name)) return undefined;
  return to.rank >= 0 && to.rank < from.rank
    ? undefined
    : `${from.name} may not import ${to.name}: imports only point down the layout.`;
}
