import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createProject } from '../workbench/project.mjs';

const configure = (imported, from) =>
  `import ${imported} from '${from}';\nexport default { plugins: [plugin()] };`;

const APPS = {
  vue: { listed: 'vue', config: configure('plugin', '@vitejs/plugin-vue') },
  svelte: {
    listed: 'svelte',
    config: configure('{ svelte as plugin }', '@sveltejs/vite-plugin-svelte'),
  },
  preact: { listed: 'preact', config: configure('plugin', '@preact/preset-vite') },
  'web-components': { listed: 'lit' },
  html: { main: "export default { framework: 'previewkit/html', stories: ['../src'] };" },
};

test.each(Object.keys(APPS))(
  'init gives a %s app a config and a story that passes',
  async (name) => {
    const { listed = 'vite', config = 'export default {};', main } = APPS[name];
    const project = createProject({
      'package.json': JSON.stringify({ type: 'module', dependencies: { [listed]: '*' } }),
      'vite.config.js': config,
      'index.html': '<script type="module" src="/src/main.js"></script>',
      'src/main.js': "import './style.css';\n// import './old.css';\n",
      'src/style.css': 'button { color: red; }',
      ...(main && { '.storybook/main.js': main }),
    });
    onTestFinished(project.remove);
    const read = (file) => readFileSync(join(project.dir, file), 'utf8');

    expect(await project.run('init', '--yes')).toEqual({
      code: 0,
      output: expect.stringContaining('Only in a React app does init read the providers'),
    });
    expect(read('.storybook/main.js')).toContain(`framework: 'previewkit/${name}'`);
    expect(read('.storybook/preview.js')).toBe(
      "import '../src/style.css';\n\nexport default {};\n",
    );
    expect(
      readdirSync(join(project.dir, 'src')).filter((file) => file.includes('.stories.')),
    ).toHaveLength(1);
    expect(await project.run('test')).toEqual({
      code: 0,
      output: expect.stringContaining('1 passed'),
    });
    expect((await project.run('init', '--yes')).output).toContain('set up already');
    expect(await project.run('test', '--ghost')).toEqual({
      code: 1,
      output: expect.stringContaining('--ghost works only for React'),
    });
    const { output } = await project.run('ai', 'setup');
    expect(output).toMatch(new RegExp(`CSS: \`./src/style.css\`.*previewkit/${name}`, 's'));
    expect(output).not.toContain('--ghost');
  },
  120_000,
);
