import { indent } from '../../stories/snippets/layout.ts';
import type { Wrapper } from './app/find-providers.ts';
import { quoteCode } from './app/find-set-up.ts';
import { quote } from './app/guess-value.ts';
import { usesLocals } from './app/list-names.ts';
import type { App } from './app/read-app.ts';
import { TANSTACK_ROUTER } from './app/routers.ts';
import { CodeCopier, type Locals, NeedsRuntime } from './code-copier.ts';
import { ImportList } from './import-list.ts';
import { printPageSetup } from './print-page-setup.ts';
import { readTypeCheck, type TypeCheck } from './read-type-check.ts';

/** An element of the preview. One that has no `close` stands beside what follows it. */
interface Tag {
  open: string;
  close?: string;
}

const usesTanStack = ({ wrappers }: App): boolean =>
  wrappers.some((each) => each.kind === 'router' && each.specifier === TANSTACK_ROUTER);

/** The framework that gives the app's stories their router, where plain React does not. */
export function nameFramework(app: App): 'next' | 'tanstack' | undefined {
  if (app.next) return 'next';
  return usesTanStack(app) ? 'tanstack' : undefined;
}

const CYCLE_COMMENT =
  '// Some files import each other, and only load in the order in which the app imports them.';

/** Takes away the indent that the later lines of some code had in their own file. */
function dedent(text: string): string {
  const widths = [...text.matchAll(/\n([ \t]*)\S/g)].map(([, space = '']) => space.length);
  return text.includes('`')
    ? text
    : text.replace(new RegExp(`\\r?\\n[ \\t]{0,${Math.min(...widths, text.length)}}`, 'g'), '\n');
}

function printJsx(tags: Tag[], content: string): string {
  const all = tags[0] && !tags[0].close ? [{ open: '<>', close: '</>' }, ...tags] : tags;
  return all.reduceRight(
    (inner, { open, close }) =>
      close ? `${open}\n${indent(inner)}\n${close}` : `${open}\n${inner}`,
    content,
  );
}

/** Writes `preview.tsx` for an app. */
class PreviewPrinter {
  readonly notes: string[] = [];
  private readonly app: App;
  private readonly hasTypes: boolean;
  private readonly check: TypeCheck;
  private readonly imports: ImportList;
  private readonly copier: CodeCopier;
  private readonly helpers: string[] = [];
  private queryClient: string | undefined;

  constructor(app: App, configDir: string, hasTypes: boolean) {
    this.app = app;
    this.hasTypes = hasTypes;
    this.check = readTypeCheck(app.entry?.file.path ?? `${configDir}/preview.tsx`);
    this.imports = new ImportList(configDir, this.check.needsEndings);
    this.copier = new CodeCopier(app.tree, this.imports, app.entry?.file);
    for (const name of ['preview', 'Story', 'children']) this.imports.claim(name, name);
  }

  async print(): Promise<string> {
    const { app, imports } = this;
    const awaited = await this.copySetUp();
    const tags: Tag[] = [];
    for (const wrapper of app.wrappers) tags.push(...(await this.toTags(wrapper)));
    const module = `previewkit/${nameFramework(app) ?? 'react'}`;
    const isTyped = this.hasTypes && this.check.seesOurTypes;
    const type = isTyped ? `: ${imports.add(module, 'Preview', 'Preview', true)}` : '';
    const story =
      tags.length > 0 && this.hasTypes && !isTyped
        ? `Story: ${imports.add('react', 'ComponentType', 'ComponentType', true)}`
        : 'Story';
    if (tags.length && this.check.needsReact && !imports.has('React'))
      imports.add('react', '*', 'React');
    const client = this.queryClient;
    const fields = [
      app.next?.hasAppRouter && 'parameters: { nextjs: { appDirectory: true } },',
      client &&
        nameFramework(app) === 'tanstack' &&
        `parameters: { tanstack: { router: { context: { ${client} } } } },`,
      awaited.length > 0 && `async beforeAll() {\n${indent(awaited.join('\n'))}\n},`,
      client && `beforeEach: () => () => ${client}.clear(),`,
      tags.length > 0 &&
        `decorators: [\n  (${story}) => (\n${indent(indent(printJsx(tags, '<Story />')))}\n  ),\n],`,
    ].filter(Boolean);
    const printEffect = (source: string) => `import ${quote(imports.toSpecifier(source))};`;
    const effects = app.imports.map(({ source }) => printEffect(source));
    const firsts = app.cycleEntries.map(({ path }) => printEffect(path));
    return [
      // First, so that the CSS which a provider imports keeps its place among the app's.
      effects.join('\n'),
      firsts.length > 0 && [CYCLE_COMMENT, ...firsts].join('\n'),
      imports.print(),
      ...printPageSetup(app),
      ...this.copier.declarations.map(dedent),
      ...this.helpers,
      `const preview${type} = {${fields.length ? `\n${indent(fields.join('\n'))}\n` : ''}};`,
      'export default preview;\n',
    ]
      .filter(Boolean)
      .join('\n\n');
  }

  /** Copies the app's set-up calls. It returns those that the app waits for. */
  private async copySetUp(): Promise<string[]> {
    const awaited: string[] = [];
    for (const call of this.app.setUp) {
      if (usesLocals(call.path)) {
        this.notes.push(
          `The app runs ${quoteCode(call)} as it starts, with values that only it has. Add that to the preview yourself.`,
        );
        continue;
      }
      const text = dedent(await this.copier.copy(call.file, call.path, new Map()));
      // What follows an awaited call may depend on it.
      if (call.isAwaited || awaited.length)
        awaited.push(`${call.isAwaited ? 'await ' : ''}${text};`);
      else this.copier.declarations.push(`${text};`);
    }
    return awaited;
  }

  private async toTags(wrapper: Wrapper): Promise<Tag[]> {
    if (wrapper.kind === 'router') return this.toRouterTags(wrapper);
    if (wrapper.kind === 'query') return [this.toQueryTag(wrapper.specifier)];
    if (wrapper.kind === 'form') return [this.toFormTag(wrapper.specifier)];
    const { name, file, element, kind } = wrapper;
    const locals: Locals = new Map();
    try {
      const opening = dedent(await this.copier.copy(file, element.get('openingElement'), locals));
      const tag =
        kind === 'style'
          ? { open: opening }
          : { open: opening, close: `</${/[\w$.]+/.exec(opening)?.[0]}>` };
      if (!locals.size) return [tag];
      // Its props come from hooks, which may need the providers above it.
      const statements = [...locals].toSorted(([a], [b]) => a - b).map(([, text]) => dedent(text));
      return [
        this.addComponent(
          `With${name.replaceAll('.', '')}`,
          statements,
          printJsx([tag], '{children}'),
        ),
      ];
    } catch (error) {
      if (!(error instanceof NeedsRuntime)) throw error;
      this.notes.push(
        `<${name}> needs \`${error.message}\`, which only the running app has. Add it to the preview yourself.`,
      );
      return [];
    }
  }

  /** A client of the stories' own. The app's would retry, and keep data from one story to the next. */
  private toQueryTag(specifier: string): Tag {
    const { imports } = this;
    const provider = imports.add(specifier, 'QueryClientProvider');
    const { name, isNew } = imports.claim('query client', 'queryClient');
    if (isNew)
      this.helpers.push(
        `const ${name} = new ${imports.add(specifier, 'QueryClient')}({ defaultOptions: { queries: { retry: false } } });`,
      );
    this.queryClient = name;
    return { open: `<${provider} client={${name}}>`, close: `</${provider}>` };
  }

  private toFormTag(specifier: string): Tag {
    const provider = this.imports.add(specifier, 'FormProvider');
    return this.addComponent(
      'StoryForm',
      [`const form = ${this.imports.add(specifier, 'useForm')}();`],
      printJsx([{ open: `<${provider} {...form}>`, close: `</${provider}>` }], '{children}'),
    );
  }

  private toRouterTags({ specifier, isData }: Wrapper & { kind: 'router' }): Tag[] {
    const { imports } = this;
    // The framework that `main.ts` names gives each story its router.
    if (specifier === TANSTACK_ROUTER) return [];
    const from = specifier.replace(/\/dom$/, '');
    if (!isData) {
      const name = imports.add(from, 'MemoryRouter');
      return [{ open: `<${name}>`, close: `</${name}>` }];
    }
    // The routes are made once, so the story reaches them through a context.
    const story = imports.claim('story context', 'StoryContent').name;
    const type = this.hasTypes ? `<${imports.add('react', 'ReactNode', 'ReactNode', true)}>` : '';
    const route = imports.claim('story route', 'StoryRoute').name;
    this.helpers.push(
      `const ${story} = ${imports.add('react', 'createContext')}${type}(null);\nconst ${route} = () => <>{${imports.add('react', 'useContext')}(${story})}</>;`,
    );
    const create = `${imports.add(from, 'createMemoryRouter')}([{ path: '*', Component: ${route} }])`;
    const provider = {
      open: `<${story}.Provider value={children}>`,
      close: `</${story}.Provider>`,
    };
    return [
      this.addComponent(
        'StoryRouter',
        [`const [router] = ${imports.add('react', 'useState')}(() => ${create});`],
        printJsx([provider], `<${imports.add(from, 'RouterProvider')} router={router} />`),
      ),
    ];
  }

  private addComponent(wanted: string, statements: string[], jsx: string): Tag {
    const { name } = this.imports.claim(`component ${this.helpers.length}`, wanted);
    const type = this.hasTypes
      ? `: { children: ${this.imports.add('react', 'ReactNode', 'ReactNode', true)} }`
      : '';
    const body = [...statements, `return (\n${indent(jsx)}\n);`].join('\n');
    this.helpers.push(`function ${name}({ children }${type}) {\n${indent(body)}\n}`);
    return { open: `<${name}>`, close: `</${name}>` };
  }
}

/** The text of the preview file, and a sentence for each provider that could not go into it. */
export async function printPreview(app: App, configDir: string, hasTypes: boolean) {
  const printer = new PreviewPrinter(app, configDir, hasTypes);
  return { text: await printer.print(), notes: printer.notes };
}
