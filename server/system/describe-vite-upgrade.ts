import { describeInstall, findPackage, readDependencies } from './packages.ts';

/** The oldest major of each React plugin that has a release for Vite 5. */
const PLUGIN_MAJORS: Record<string, number> = {
  '@vitejs/plugin-react': 4,
  '@vitejs/plugin-react-swc': 3,
};

/** Whether a range such as `^3.0.0 || >=4 <6` takes some release of a major version. */
function takesMajor(range: string, major: number): boolean {
  return range.split('||').some((part) => {
    const [, from, to] = /(\d+)\S*\s+-\s+(\d+)/.exec(part) ?? [];
    if (to) return major >= Number(from) && major <= Number(to);
    return [...part.matchAll(/([<>]=?)?\s*[~^=v]*(\d+)\S*/g)].every(([, sign, number]) => {
      const bound = Number(number);
      if (sign?.startsWith('>')) return major >= bound;
      if (sign) return sign === '<' ? major < bound : major <= bound;
      return major === bound;
    });
  });
}

/** How to reach a major version of Vite, along with the plugins that would refuse it. */
export async function describeViteUpgrade(root: string, major: number): Promise<string> {
  const refusing = Object.keys(readDependencies(root)).filter(
    (name) => !takesMajor(findPackage(root, name)?.peers?.vite ?? '*', major),
  );
  const known = refusing.filter((name) => name in PLUGIN_MAJORS);
  const others = refusing.filter((name) => !known.includes(name));
  const packages = [`vite@${major}`, ...known.map((name) => `${name}@${PLUGIN_MAJORS[name]}`)];
  const remedy = `Upgrade it with: ${await describeInstall(root, packages.join(' '))}`;
  return others.length
    ? `${remedy}\nAdd to that command a release for Vite ${major} of each of these, or the install may fail: ${others.join(', ')}`
    : remedy;
}
