import { dirname, resolve } from 'node:path';
import { runWithJiti } from '../../server/project/load-config-file.ts';
import { getFrameworkName, toPackageName } from '../../server/project/main-config.ts';
import { findModule } from '../../server/system/find-script.ts';
import { readText } from '../../server/system/read-text.ts';
import { UserError } from '../../server/system/user-error.ts';
import { chooseFramework, type OtherFramework } from './choose-framework.ts';

/** The name in `framework: 'a'`, in `framework: { name: 'a' }`, and in a call around either. */
const NAMED = /\bframework['"]?\s*:\s*(?:\{[^}]*?\bname['"]?\s*:\s*)?(?:[\w.]+\(\s*)*['"]([^'"]+)/;

export const describeOther = ({ title }: OtherFramework): UserError =>
  new UserError(`this project is set up for ${title}, whose stories the workbench does not run.
It runs React, Next.js, Vue, Svelte, SvelteKit, web components, HTML and Preact. If your stories are one of those, name it as \`framework\` in .storybook/main.*.
Actions, highlights, measure and the logger do work here:
  In Storybook, add 'previewkit/storybook' to \`addons\` in main.*.
  In the app, call mount() from 'previewkit', or add the plugin from 'previewkit/vite'.`);

/**
 * Stops for a framework that we do not run, before a command can ask for Vite, git or a browser.
 * It runs `main.*` only where the text suggests one, so that other projects lose no time.
 */
export async function refuseOtherFramework(cwd: string, configDir = '.storybook'): Promise<void> {
  const dir = resolve(cwd, configDir);
  const findOther = (name: string | undefined) => {
    try {
      const chosen = chooseFramework(name, dirname(dir));
      return chosen && 'title' in chosen ? chosen : undefined;
    } catch {
      // The command names a broken package.json itself, and `init` may put it back.
      return undefined;
    }
  };
  const file = findModule(dir, 'main');
  const written = file && NAMED.exec(readText(file).text)?.[1];
  let other = findOther(written && toPackageName(written));
  if (other && file) {
    // Such a project often lacks a package that its config imports.
    const loaded = await runWithJiti(file).catch(() => undefined);
    if (loaded) other = findOther(getFrameworkName(Object(loaded.config)));
  }
  if (other) throw describeOther(other);
}
