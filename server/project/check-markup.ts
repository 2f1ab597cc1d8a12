import { existsSync } from 'node:fs';
import { toImportPath } from '../system/paths.ts';
import { readText } from '../system/read-text.ts';
import { UserError } from '../system/user-error.ts';
import type { Settings } from './main-config.ts';

export const MARKUP_FILES = {
  previewHead: 'preview-head.html',
  previewBody: 'preview-body.html',
  managerHead: 'manager-head.html',
};

/** Refuses markup that would leave its page blank. */
export async function checkMarkup(
  settings: Pick<Settings, keyof typeof MARKUP_FILES>,
  { root, configDir }: { root: string; configDir: string },
  shownMain: string,
): Promise<void> {
  for (const key of ['previewHead', 'previewBody', 'managerHead'] as const) {
    if (!settings[key]) continue;
    // Late, so that a project with no markup never waits for the parser.
    const { findUnclosed } = await import('./find-unclosed.ts');
    const inAll = findUnclosed(settings[key]);
    if (!inAll) continue;
    const file = `${configDir}/${MARKUP_FILES[key]}`;
    const inFile = existsSync(file) ? findUnclosed(readText(file).text) : undefined;
    const { what, line } = inFile ?? inAll;
    const source = inFile ? toImportPath(root, file) : `\`${key}\` of ${shownMain} or of an addon`;
    throw new UserError(
      `${source}: ${what} on line ${line} is never closed, so no story could show.`,
    );
  }
}
