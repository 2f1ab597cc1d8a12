import { dirname } from 'node:path';
import type { FoundComponent } from './app/find-components.ts';
import { indexUses } from './app/find-examples.ts';
import { NO_OP, printObject } from './app/guess-value.ts';
import { type MadeArgs, makeArgs } from './app/make-args.ts';
import type { App } from './app/read-app.ts';
import { createPickUpTest } from './create-pick-up-test.ts';
import { ImportList } from './import-list.ts';
import { readTypeCheck } from './read-type-check.ts';
import { showsAlone } from './shows-alone.ts';

export interface Starter {
  text: string;
  component: FoundComponent;
}

const STARTER_COUNT = 3;
/** What nearly every app has, and what shows well alone. */
const FAVOURITES = ['Button', 'Badge', 'Card', 'Alert', 'Avatar', 'Heading'];

function printStory({ file, exportName, name }: FoundComponent, { values }: MadeArgs): string {
  const check = readTypeCheck(file.path);
  const imports = new ImportList(dirname(file.path), check.needsEndings);
  const isChecked = /\.tsx?$/.test(file.path);
  const hasTypes = isChecked && check.seesOurTypes;
  const plays = hasTypes || !isChecked;
  const fromTest = (exported: string) => imports.add('previewkit/test', exported);
  const [meta, story] = hasTypes
    ? ['Meta', 'StoryObj'].map((type) => imports.add('previewkit/react', type, type, true))
    : [];
  // It waits, since a provider may show nothing until it has loaded.
  const play = plays
    ? `
  async play({ canvasElement }) {
    await ${fromTest('waitFor')}(() => ${fromTest('expect')}(canvasElement).not.toBeEmptyDOMElement());
  },`
    : '';
  const args = printObject(
    values.map(([prop, value]) => [prop, plays && value === NO_OP ? `${fromTest('fn')}()` : value]),
  );
  if (check.needsReact && args.includes('<span />')) imports.add('react', '*', 'React');
  const component = imports.add(file.path, exportName, name);
  return `${imports.print()}

const meta = { component: ${component} }${hasTypes ? ` satisfies ${meta}<typeof ${component}>` : ''};
export default meta;

export const Basic${hasTypes ? `: ${story}<typeof meta>` : ''} = {
  args: ${args},${play}
};
`;
}

/** A few story files, by path, for components that show something with args that are sure to fit. */
export async function printStarters(app: App): Promise<Map<string, Starter>> {
  const { tree, files, components } = app;
  const uses = await indexUses(tree, files);
  const isPickedUp = createPickUpTest(app);
  const rank = ({ name }: FoundComponent) =>
    FAVOURITES.includes(name) ? FAVOURITES.indexOf(name) : FAVOURITES.length;
  const starters = new Map<string, Starter>();
  /** For a new app, in which no component has required props yet. */
  let withoutArgs: [string, Starter] | undefined;
  for (const component of components.toSorted((a, b) => rank(a) - rank(b))) {
    const { path } = component.file;
    const storyPath = path.replace(/\.(\w)sx?$/, '.stories.$1sx');
    if (starters.has(storyPath) || isPickedUp(storyPath)) continue;
    // A layout of Next.js may draw the whole document.
    if (app.next && /\/layout\.\w+$/.test(path)) continue;
    const isPart = components.some(
      ({ file, name }) =>
        file.path === path && name !== component.name && component.name.startsWith(name),
    );
    if (isPart) continue;
    const args = await makeArgs(tree, component, uses);
    const given = args.values.map(([name]) => name);
    if (!args.isExact || !(await showsAlone(tree, component, given))) continue;
    const starter = { text: printStory(component, args), component };
    if (given.length) starters.set(storyPath, starter);
    else withoutArgs ??= [storyPath, starter];
    if (starters.size === STARTER_COUNT) break;
  }
  return starters.size || !withoutArgs ? starters : new Map([withoutArgs]);
}
