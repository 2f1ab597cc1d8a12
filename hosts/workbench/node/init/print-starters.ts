import { dirname } from 'node:path';
import type { FoundComponent } from '../app/find-components.ts';
import { type MadeArgs, makeArgs } from '../app/make-args.ts';
import type { App } from '../app/read-app.ts';
import { printObject } from '../app/value-maker.ts';
import { findTsconfig } from '../docgen/find-tsconfig.ts';
import { ImportList } from './import-list.ts';

const STARTER_COUNT = 3;
/** What nearly every app has, and what shows well alone. */
const FAVOURITES = ['Button', 'Badge', 'Card', 'Alert', 'Avatar', 'Heading'];
const PLAIN_HOOKS = /^use(State|Effect|Memo|Ref|Callback|Id)$/;

/** Whether it needs nothing from around it, and shows without being opened. */
const standsAlone = ({ file, body, name }: FoundComponent) =>
  !!body &&
  !/(Provider|Layout|Modal|Dialog|Wrapper)$/.test(name) &&
  (file.print(body.node).match(/\buse[A-Z]\w*/g) ?? []).every((hook) => PLAIN_HOOKS.test(hook));

/** TypeScript's oldest way to find packages cannot see the entries of ours. */
const seesOurTypes = (path: string) =>
  /^(bundler|node16|nodenext)$/i.test(
    findTsconfig(path)?.config.compilerOptions?.moduleResolution ?? 'bundler',
  );

function printStory({ file, exportName, name }: FoundComponent, { values }: MadeArgs): string {
  const imports = new ImportList(dirname(file.path));
  const hasTypes = /\.tsx?$/.test(file.path) && seesOurTypes(file.path);
  const [meta, story] = hasTypes
    ? ['Meta', 'StoryObj'].map((type) => imports.add('previewkit/react', type, type, true))
    : [];
  const component = imports.add(file.path, exportName, name);
  return `${imports.print()}

const meta = { component: ${component} }${hasTypes ? ` satisfies ${meta}<typeof ${component}>` : ''};
export default meta;

export const Basic${hasTypes ? `: ${story}<typeof meta>` : ''} = {
  args: ${printObject(values)},
};
`;
}

/** A few story files, by path, for components whose args are sure to fit. */
export async function printStarters({ tree, components }: App): Promise<Map<string, string>> {
  const rank = ({ name }: FoundComponent) =>
    FAVOURITES.includes(name) ? FAVOURITES.indexOf(name) : FAVOURITES.length;
  const starters = new Map<string, string>();
  /** For a new app, in which no component has required props yet. */
  let withoutArgs: [string, string] | undefined;
  for (const component of components.filter(standsAlone).toSorted((a, b) => rank(a) - rank(b))) {
    const { path } = component.file;
    const storyPath = path.replace(/\.(\w)sx?$/, '.stories.$1sx');
    // A router would take a new file among its routes for one.
    if (starters.has(storyPath) || path.includes('/routes/')) continue;
    const isPart = components.some(
      ({ file, name }) =>
        file.path === path && name !== component.name && component.name.startsWith(name),
    );
    if (isPart) continue;
    const args = await makeArgs(tree, component);
    if (args.isExact && args.values.length) starters.set(storyPath, printStory(component, args));
    else if (args.isExact) withoutArgs ??= [storyPath, printStory(component, args)];
    if (starters.size === STARTER_COUNT) break;
  }
  return starters.size || !withoutArgs ? starters : new Map([withoutArgs]);
}
