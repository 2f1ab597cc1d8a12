export interface Example {
  /** The entry that `main.*` names as its framework. */
  entry: string;
  name: string;
  text: string;
}

const PLAY = `async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button'));
    await expect(args.onPress).toHaveBeenCalledOnce();
  }`;

/** For each framework whose stories are scripts: how it draws a button from the args. */
const RENDERS: Record<string, { render: string; imports?: string; isJsx?: boolean }> = {
  vue: {
    render: `(args) => ({
    setup: () => ({ args }),
    template: '<button type="button" @click="args.onPress">{{ args.label }}</button>',
  })`,
  },
  preact: {
    isJsx: true,
    render: `({ label, onPress }) => (
    <button type="button" onClick={onPress}>
      {label}
    </button>
  )`,
  },
  'web-components': {
    imports: "import { html } from 'lit';\n",
    render:
      // biome-ignore lint/suspicious/noTemplateCurlyInString: It is the text of a template.
      '({ label, onPress }) => html`<button type="button" @click=${onPress}>${label}</button>`',
  },
  html: {
    render: `({ label, onPress }) => {
    const button = document.createElement('button');
    button.textContent = label;
    button.addEventListener('click', onPress);
    return button;
  }`,
  },
};

function printScript(
  entry: string,
  { render, imports = '' }: (typeof RENDERS)[string],
  hasTypes: boolean,
) {
  const types = `import type { Meta, StoryObj } from '${entry}';\n`;
  const args = '\ninterface Args {\n  label: string;\n  onPress(): void;\n}\n';
  return `${imports}import { expect, fn } from 'previewkit/test';
${hasTypes ? types + args : ''}
const meta${hasTypes ? ': Meta<Args>' : ''} = {
  args: { label: 'Press me', onPress: fn() },
  render: ${render},
};
export default meta;

export const Basic${hasTypes ? ': StoryObj<Args>' : ''} = {
  play: ${PLAY},
};
`;
}

const printSvelte = (entry: string) => `<script module>
  import { defineMeta } from '${entry}';
  import { expect, fn } from 'previewkit/test';

  const { Story } = defineMeta({ args: { label: 'Press me', onPress: fn() } });
</script>

<Story
  name="Basic"
  play={${PLAY}}
>
  {#snippet template(args)}
    <button type="button" onclick={args.onPress}>{args.label}</button>
  {/snippet}
</Story>
`;

/** A story file that needs nothing of the app, so it is sure to work. */
export function printExample(framework: string, hasTypes: boolean): Example {
  const entry = `previewkit/${framework}`;
  const script = RENDERS[framework];
  if (!script) return { entry, name: 'Example.stories.svelte', text: printSvelte(entry) };
  const name = `Example.stories.${hasTypes ? 'ts' : 'js'}${script.isJsx ? 'x' : ''}`;
  return { entry, name, text: printScript(entry, script, hasTypes) };
}
