/** How the manager sides of addons get from the server to the page. */

/** Where they are, in a built site and on the dev server. */
export const ADDONS_DIR = 'assets/addons';

/** The addresses of what the manager loads for a project's addons, from the page's own. */
export interface AddonFiles {
  /** The script of the project's Storybook that sets its React and components as globals. */
  runtime?: string;
  /** Our `storybook/manager-api`, compiled as an addon is. */
  api: string;
  entries: { name: string; url: string }[];
  /** The globals that Storybook's page has before any script runs. */
  globals: object;
}

/** The module at one of those addresses. */
export interface CompiledAddon {
  css: string;
  /** Runs its code, as CommonJS. `require` gets the name of a global. */
  run(require: (name: string) => unknown, module: { exports: object }, exports: object): void;
}
