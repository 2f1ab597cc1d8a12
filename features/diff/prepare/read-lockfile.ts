/** The versions of each package. One from git has its commit after a `#`. */
export type Versions = Map<string, Set<string>>;

type Pair = [name: string, version: string];

interface NpmEntry {
  name?: string;
  version?: string;
  resolved?: string;
  dependencies?: Record<string, NpmEntry>;
  packages?: Record<string, NpmEntry>;
}

/** A package from git keeps its version from one commit to the next. */
function withCommit(version: string, resolved = ''): string {
  const commit = !resolved.includes('.tgz') && /[#/=]([\da-f]{40})\b/.exec(resolved)?.[1];
  return commit ? `${version}#${commit.slice(0, 8)}` : version;
}

function readNpm(text: string): Pair[] {
  const lock: NpmEntry = JSON.parse(text.trim());
  const toPairs = (name: string, { version, resolved }: NpmEntry): Pair[] =>
    version ? [[name, withCommit(version, resolved)]] : [];
  // Version 1 has a tree, and later ones a flat list.
  const walk = ({ dependencies = {} }: NpmEntry): Pair[] =>
    Object.entries(dependencies).flatMap(([name, each]) => [...toPairs(name, each), ...walk(each)]);
  if (!lock.packages) return walk(lock);
  return Object.entries(lock.packages)
    .filter(([path]) => path.includes('node_modules/'))
    .flatMap(([path, each]) => toPairs(path.replace(/.*node_modules\//, ''), each));
}

const readYarn = (text: string): Pair[] =>
  text.split(/\n(?=\S)/).flatMap((block): Pair[] => {
    const name = /^"?(@?[^@\s"#]+)@/.exec(block)?.[1];
    const version = /^ {2}version:? "?([^"\s]+)/m.exec(block)?.[1];
    const resolved = /^ {2}(?:resolved|resolution:) (.*)/m.exec(block)?.[1];
    if (!name || !version || resolved?.includes('@workspace:')) return [];
    return [[name, withCommit(version, resolved)]];
  });

/** `/name/1.0.0_peer` in version 5, `/name@1.0.0(peer)` in 6, and `name@1.0.0` in 9. */
const PNPM_KEY = /^ {2}['"]?\/?((?:@[^/\s]+\/)?[^@/\s]+)[@/]([^(_'"\s]+)\S*:/gm;

const matchPairs = (text: string, pattern: RegExp): Pair[] =>
  [...text.matchAll(pattern)].map(([, name = '', version = '']) => [name, version]);

const readPnpm = (text: string): Pair[] =>
  text
    .split(/\n(?=\S)/)
    .filter((section) => section.startsWith('packages:'))
    .flatMap((section) => matchPairs(section, PNPM_KEY));

const readBun = (text: string): Pair[] =>
  matchPairs(text, /": \["(@?[^@"]+)@(?!workspace:)([^"]+)"/g);

const READERS: Record<string, ((text: string) => Pair[]) | undefined> = {
  'pnpm-lock.yaml': readPnpm,
  'yarn.lock': readYarn,
  'bun.lock': readBun,
  'bun.lockb': undefined,
  'npm-shrinkwrap.json': readNpm,
  'package-lock.json': readNpm,
};

export const LOCKFILES = Object.keys(READERS);

/** What a lockfile lists, or nothing if it cannot be read. */
export function readLockfile(name: string, text: string): Versions | undefined {
  try {
    const pairs = READERS[name]?.(text.replaceAll('\r\n', '\n'));
    const versions: Versions = new Map();
    for (const [key, version] of pairs ?? [])
      versions.set(key, (versions.get(key) ?? new Set<string>()).add(version));
    return pairs && versions;
  } catch {
    return undefined;
  }
}
