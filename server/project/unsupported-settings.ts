/** Storybook's documented settings that have an effect there and none here. */

export interface Unsupported {
  /** Its keys, joined by dots. */
  path: string;
  /** What happens in its place, as the end of a sentence. */
  instead: string;
  /** The values that ask for what happens here anyway. @default `false` and `null` */
  harmless?: unknown[];
}

/** One that a project has set. */
export interface IgnoredSetting {
  /** Such as `core.channelOptions` or `parameters.jsx`. */
  name: string;
  /** The first file that sets it, from the working folder. */
  file: string;
  instead: string;
}

const VITE_COMPILES = 'Vite compiles the stories. Use a Vite plugin in its place';
const OWN_PROP_TYPES = 'the workbench reads prop types itself';
const OWN_SNIPPETS = 'the workbench prints source code itself';
const NO_CHANGES = 'the sidebar does not mark the stories that a change reaches';
const NO_SERVER = 'the workbench has no such server. Use a Vite plugin with `configureServer`';
const NO_CHECKLIST = 'there is no checklist for new users';
const AS_ANY_BUILD = '`build --test` bundles as any build does';
const TRUST_BY_NAME =
  'list the origins to trust in <meta name="previewkit-trusted-origins">, in preview-head.html';

/** In `main.*`. A path that starts with `addon-` is in the options of that addon of Storybook's. */
export const UNSUPPORTED_SETTINGS: readonly Unsupported[] = [
  { path: 'babel', instead: VITE_COMPILES },
  { path: 'babelDefault', instead: VITE_COMPILES },
  { path: 'swc', instead: VITE_COMPILES },
  { path: 'previewMainTemplate', instead: 'use preview-head.html and preview-body.html' },
  { path: 'experimental_indexers', instead: 'only story files and MDX pages are listed' },
  { path: 'storyIndexGenerator', instead: 'only story files and MDX pages are listed' },
  { path: 'experimental_enrichCsf', instead: OWN_SNIPPETS },
  { path: 'experimental_storyDocsProvider', instead: OWN_SNIPPETS },
  { path: 'experimental_docgenProvider', instead: OWN_PROP_TYPES },
  { path: 'experimental_importParsers', instead: NO_CHANGES },
  { path: 'experimental_devServer', instead: NO_SERVER },
  { path: 'experimental_serverChannel', instead: NO_SERVER },
  { path: 'services', instead: NO_SERVER },
  { path: 'security.insecureIframeMessaging', instead: TRUST_BY_NAME },
  {
    path: 'security.insecureRemoteIframeEmbed',
    instead: 'any site can frame a story, but only those that you trust can hear it or set args',
    harmless: [true],
  },
  { path: 'build.test.disableBlocks', instead: AS_ANY_BUILD },
  { path: 'build.test.disableTreeShaking', instead: AS_ANY_BUILD },
  { path: 'build.test.esbuildMinify', instead: AS_ANY_BUILD },
  { path: 'core.enableCrashReports', instead: 'the workbench sends no reports' },
  { path: 'core.channelOptions', instead: 'the channel keeps its own limits' },
  { path: 'features.changeDetection', instead: NO_CHANGES },
  { path: 'features.experimentalReview', instead: 'there is no page for reviews' },
  { path: 'features.experimentalSearchDocsHeadings', instead: 'a search reads titles and names' },
  { path: 'features.sidebarOnboardingChecklist', instead: NO_CHECKLIST },
  { path: 'features.menuOnboardingChecklist', instead: NO_CHECKLIST },
  { path: 'features.experimentalDocgenServer', instead: OWN_PROP_TYPES },
  { path: 'features.experimentalReactComponentMeta', instead: OWN_PROP_TYPES },
  { path: 'features.experimentalCodeExamples', instead: OWN_SNIPPETS },
  {
    path: 'features.experimentalLiveServerSnippets',
    instead: "source code follows the controls, unless `docs.source.type` is 'code'",
    harmless: [true],
  },
  {
    path: 'features.argTypeTargetsV7',
    instead: 'an arg with a `target` is always kept from the story',
    harmless: [true],
  },
  {
    path: 'features.disallowImplicitActionsInRenderV8',
    instead: 'such a call is logged, and does not fail the story',
  },
  { path: 'features.legacyMdx1', instead: 'pages are read as MDX 3' },
  { path: 'typescript.check', instead: 'nothing checks types. Run `tsc` for that' },
  { path: 'typescript.docgenSpecifier', instead: 'prop types come from the package `typescript`' },
  { path: 'typescript.docgenTsconfig', instead: 'prop types come from the nearest tsconfig.json' },
  { path: 'framework.options.legacyRootApi', instead: 'stories render with `createRoot`' },
  {
    path: 'addon-docs.csfPluginOptions',
    instead: 'docs pages always have the source and the comments of stories',
    harmless: [],
  },
  { path: 'addon-essentials.docs', instead: 'docs pages stay', harmless: [true] },
  { path: 'addon-essentials.toolbars', instead: 'the menus of globals stay', harmless: [true] },
];

/** In `parameters`, of `preview.*` or of a story file. */
export const UNSUPPORTED_PARAMETERS: readonly Unsupported[] = [
  {
    path: 'docs.source.format',
    instead: 'code is only dedented. Format it in `docs.source.transform`',
    harmless: [true, 'dedent'],
  },
  {
    path: 'docs.source.excludeDecorators',
    instead: 'source code never has the decorators',
    harmless: [true],
  },
  { path: 'docs.canvas.withToolbar', instead: 'a canvas has a link to its story, and no zoom' },
  { path: 'docs.canvas.withSource', instead: 'use `docs.canvas.sourceState`' },
  { path: 'docs.toc.unsafeTocbotOptions', instead: "the table of contents is not tocbot's" },
  { path: 'jsx', instead: `${OWN_SNIPPETS}. Change it in \`docs.source.transform\`` },
  { path: 'throwPlayFunctionExceptions', instead: 'the Play panel shows what `play` throws' },
  { path: 'test.throwPlayFunctionExceptions', instead: 'the Play panel shows what `play` throws' },
];

/** Those of `list` that are set. `read` gives the value at a path, or `undefined`. */
export const findUnsupported = (
  list: readonly Unsupported[],
  read: (keys: string[]) => unknown,
): Unsupported[] =>
  list.filter(({ path, harmless = [false, null] }) => {
    const value = read(path.split('.'));
    return value !== undefined && !harmless.includes(value);
  });

export const describeIgnored = ({ name, file, instead }: IgnoredSetting): string =>
  `\`${name}\` in ${file} is not supported: ${instead}.`;
