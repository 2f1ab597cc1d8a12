export interface Setting {
  /** The project's facts, as a Markdown list. */
  facts: string;
  /** How this project runs a package's command, such as `npx`. */
  exec: string;
  /** The command that adds development packages. */
  add: string;
  configDir: string;
  /** The module that has the types of stories. */
  entry: string;
  /** Whether components can be tested without stories. */
  hasGhosts: boolean;
  /** The folder whose files Vite serves as they are. */
  publicDir: string;
}

/** Each step is what to do, and then how. The `brief` variant leaves the second part out. */
const listSteps = ({
  exec,
  add,
  configDir,
  publicDir,
  entry,
  hasGhosts,
}: Setting): [string, string][] => [
  [
    `Complete the shared preview in \`${configDir}\`.`,
    `If it has no preview file, run \`${exec} previewkit init --yes\` first. ${hasGhosts ? `Then run \`${exec} previewkit test --ghost\`, which groups failures by cause. Mend the commonest cause in the preview, and not in each story.` : "Then read the app's entry file, and repeat in the preview what it sets up for every component."} Use the app's own providers. Set the storage keys that they read in \`beforeEach\`.`,
  ],
  [
    'Mock only the endpoints that your stories call, with MSW.',
    `Skip this if they call none. Otherwise run \`${add} msw\` and \`${exec} msw init ${publicDir} --save\`, and start one \`setupWorker\` in the preview's \`beforeAll\`. Take each response's shape from the code that reads it. Do not add a handler that matches everything.`,
  ],
  [
    "Write up to ten story files, each beside its component, with `tags: ['ai-generated', 'needs-work']` in the meta.",
    `Choose a few small components, a few that are built from them, and one page. Give them the props and data that the app does. Take \`Meta\` and \`StoryObj\` from \`${entry}\`. Do not change a component to suit a story.`,
  ],
  [
    'Add exactly one story named `CssCheck` to the whole project. Its `play` asserts a real computed style.',
    "Read a value from the component's own CSS, such as a background colour, and compare it with `getComputedStyle`. Choose one that a browser would not give by default, so that the story fails when the app's CSS is missing.",
  ],
  [
    'Write any other `play` only where it proves something.',
    'A story is already a test that the component renders. So use `play` for an interaction, for data that arrives later, or for content in a portal. It gets `canvas`, with the queries of Testing Library, and `userEvent`. Take `expect`, `fn` and `waitFor` from `previewkit/test`.',
  ],
  [
    `Test all the files in one batch, with \`${exec} previewkit test\`.`,
    'Read every failure before you edit, since several often have one cause. Then run only the files that failed. Leave a file that still fails after five tries. Never weaken an assertion to make it pass.',
  ],
  [
    `Look at one story of each file, with \`${exec} previewkit inspect STORY_ID --screenshot FILE.png\`. A story can pass and still be wrong.`,
    `An id is the title and the export in lower case, such as \`forms-button--primary\`. Start \`${exec} previewkit dev --ci\` in the background first, which makes each call faster, and stop it at the end. Keep the pictures out of the repository. Open the picture, and read the accessibility tree. Look for raw translation keys such as \`cart.title\`, missing styles, fonts or images, an endless spinner, console errors and failed requests. Mend a shared cause in the preview. \`--selector\` gives an element's box model, and \`--args\` and \`--globals\` take JSON.`,
  ],
  [
    'Remove `needs-work` from each file whose stories all pass and look right. Keep `ai-generated`.',
    "Run the project's type check. End with the pass rate, and with the cause for each file that still needs work.",
  ],
];

/** The instructions for a coding agent, as Markdown. */
export function printInstructions(setting: Setting, variant: string): string {
  const steps = listSteps(setting).map(
    ([what, how], index) => `${index + 1}. ${what}${variant === 'brief' ? '' : `\n   ${how}`}`,
  );
  return `# Set up stories for this project

Make this app's components render in previewkit, and prove it with a few tested stories.

## What is known

These facts come from reading the source, so check one before you depend on it.

${setting.facts}

## Steps

${steps.join('\n')}

## Tools for later changes

While \`previewkit dev\` runs, its address with \`/mcp\` is an MCP server. If you are connected to it, use these in place of the commands.

- \`stories-find-by-component\` lists the stories that use a file, and \`stories-changed\` those that your edits reach.
- \`story-inspect\` shows you one story, as \`previewkit inspect\` does. Use it after each edit.
- \`test-run\` tests some stories or all, as \`previewkit test\` does.
- \`diff\` says what your edits changed in every story, and why, as \`previewkit diff\` does. Read it before you finish.
- \`stories-preview\` gives addresses for a person to open.`;
}
